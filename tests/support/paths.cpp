#include "tests/support/test.h"

QString wilco::test::sourcePath(const QString& relative) {
    return QStringLiteral(WILCO_SOURCE_DIR "/") + relative;
}
