#include "tests/support/test.h"

#include <QDirIterator>
#include <QRegularExpression>

/// When WILCO_TRY returns from within a braced initialiser, GCC leaks the members that it has already built.
/// No compiler warns of that, so the sources are searched.
class TryInBracesTest : public QObject {
    Q_OBJECT

    /// clang-format puts a space before the brace of a block, and none before that of an initialiser.
    static bool opensInitialiser(QStringView before) {
        if (!before.back().isSpace())
            return true;
        const QStringView code = before.trimmed();
        return QStringView(u"=,(?").contains(code.back()) || code.endsWith(u"return");
    }

    static QList<qsizetype> faultyLines(const QString& source) {
        // Comments and literals are tokens too, so that what they hold is passed over.
        static const QRegularExpression token(u"//.*|R\"(\\w*)\\((?s:.*?)\\)\\1\"|\"(?:\\\\.|[^\"\\\\])*\"|"
                                              "(?<!\\d)'(?:\\\\.|[^'\\\\])'|[{}]|WILCO_TRY\\("_qs);
        QList<qsizetype> lines;
        QList<bool> initialisers;
        for (const QRegularExpressionMatch& match : token.globalMatch(source)) {
            const QStringView before = QStringView(source).first(match.capturedStart());
            const bool within = !initialisers.isEmpty() && initialisers.last();
            if (match.capturedView() == u"{")
                initialisers << (opensInitialiser(before) || (within && before.trimmed().endsWith(u'{')));
            else if (match.capturedView() == u"}" && !initialisers.isEmpty())
                initialisers.removeLast();
            else if (match.capturedView() == u"WILCO_TRY(" && within)
                lines << before.count(u'\n') + 1;
        }
        return lines;
    }

private slots:
    void tellsAnInitialiserFromABlock() {
        QCOMPARE(faultyLines(u"void f() {\nreturn Pair{a, WILCO_TRY(b)};\n}"_qs), QList<qsizetype>{2});
        QCOMPARE(faultyLines(u"x = {\n    {.a = g(WILCO_TRY(b))}};"_qs), QList<qsizetype>{2});
        QVERIFY(faultyLines(u"Job job{[] { WILCO_TRY(b); }}; // x{WILCO_TRY(b)}"_qs).isEmpty());
    }

    void noSourceDoesIt() {
        int searched = 0;
        QStringList faults;
        for (const char* folder : {"app", "core", "widgets"}) {
            QDirIterator files(wilco::test::sourcePath(QString::fromLatin1(folder)), {u"*.cpp"_qs, u"*.h"_qs},
                               QDir::Files, QDirIterator::Subdirectories);
            for (; files.hasNext(); ++searched) {
                QFile file(files.next());
                QVERIFY(file.open(QIODevice::ReadOnly));
                for (const qsizetype line : faultyLines(QString::fromUtf8(file.readAll())))
                    faults << u"%1:%2"_qs.arg(file.fileName()).arg(line);
            }
        }
        QVERIFY(searched > 100);
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join(u'\n')));
    }
};

WILCO_TEST(TryInBracesTest)
#include "try_in_braces_test.moc"
