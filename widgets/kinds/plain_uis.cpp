#include "widgets/kinds/plain_uis.h"

#include "core/protocols/47001/header/codec.h"
#include "core/protocols/vmf/catalogue.h"
#include "core/protocols/vmf/editions.h"
#include "core/station/context/form_words.h"
#include "core/station/kinds/cot/cot_type.h"
#include "core/station/kinds/forward/forward_type.h"
#include "core/station/kinds/record/bare.h"
#include "core/station/kinds/record/record_type.h"
#include "core/station/kinds/tape/tape_type.h"
#include "core/station/kinds/vmf/vmf_type.h"
#include "core/station/mailbox/forwarding.h"
#include "widgets/kinds/kind_text.h"

namespace wilco::widgets {
namespace {

using Editor = BodyChoice::Editor;

QList<BodyChoice> formChoices(const vmf::Catalogue& catalogue) {
    QList<BodyChoice> choices;
    for (const vmf::Form* form : catalogue.forms()) {
        const bool freeText = form->id == vmf::freeTextId;
        const QString name = toQString(catalogue.nameOf(*form));
        QString text = station::formWord(*form, form->caption());
        if (!form->shipped && !form->local)
            text = toQString(form->identity.text()) + u' ' + text;
        if (!form->shipped && form->edition)
            text = KindText::tr("%1, edition %2").arg(text, toQString(vmf::editionText(*form->edition)));
        choices.append({.text = text,
                        .editor = freeText ? Editor::Text : Editor::Form,
                        .form = freeText ? QString() : name,
                        .format = station::Draft().format,
                        .icon = u"form"_qs,
                        .keywords = name + u' ' + toQString(form->identity.text())});
    }
    choices.append(
        {.text = KindText::tr("Ready-made VMF body"), .format = header::Format::Vmf, .icon = u"attach"_qs});
    return choices;
}

QList<BodyChoice> formatChoices(const vmf::Catalogue&) {
    using enum header::Format;
    QList<BodyChoice> choices;
    for (const header::Format format : {Usmtf, Doi103, Nitfs, TadilJ, XmlMtf, XmlVmf})
        choices.append(
            {.text = KindText::tr("File as %1").arg(toQString(header::nameOf(format))), .format = format});
    return choices;
}

QList<BodyChoice> recordChoices(const vmf::Catalogue&) {
    const auto bare = [](station::BareForm form) { return station::BareDetails{form}.addedTo(); };
    return {{KindText::tr("Plain record text (Mode VI)"), Editor::TextOrFile},
            {.text = KindText::tr("Card images (Mode VI)"), .details = bare(station::BareForm::Cards)},
            {.text = KindText::tr("Binary file, bare (Mode VI)"), .details = bare(station::BareForm::Binary)},
            {.text = KindText::tr("Mode VI message with sections"),
             .editor = Editor::Kept,
             .details = bare(station::BareForm::Unchanged),
             .remark = KindText::tr("It goes untouched, with its own header.")}};
}

QList<BodyChoice> tapeChoices(const vmf::Catalogue&) {
    QList<BodyChoice> choices;
    for (const int tracks : {9, 7})
        choices.append({.text = KindText::tr("Tape image, %1 tracks (Mode VI)").arg(tracks),
                        .details = station::TapeDetails{tracks}.toJson()});
    for (const int tracks : {9, 7})
        choices.append({.text = KindText::tr("Tape image, %1 tracks, bare (Mode VI)").arg(tracks),
                        .details = station::BareDetails{station::BareForm::Tape}.addedTo(
                            station::TapeDetails{tracks}.toJson())});
    return choices;
}

} // namespace

MessageUi vmfUi() {
    return {
        .kind = station::vmfKind,
        .icon = u"messages"_qs,
        .newAction = {{u"compose"_qs, u"compose"_qs, KindText::tr("New VMF message"), Qt::CTRL | Qt::Key_N}},
        .bodyChoices = formChoices,
        .exportFilter = KindText::tr("PDF or text files (*.pdf *.txt)")};
}

MessageUi fileUi() {
    return {.kind = station::fileKind,
            .newAction = {{u"composeFile"_qs, u"attach"_qs, KindText::tr("Send a file")}},
            .bodyChoices = [](const vmf::Catalogue&) {
                return QList<BodyChoice>{{.text = KindText::tr("File"), .shrinks = true}};
            }};
}

MessageUi dataUi() {
    return {.kind = station::dataKind, .bodyChoices = formatChoices};
}

MessageUi recordUi() {
    return {.kind = station::recordKind,
            .icon = u"text"_qs,
            .newAction = {{u"composePlain"_qs, u"text"_qs, KindText::tr("New record text")}},
            .bodyChoices = recordChoices};
}

MessageUi tapeUi() {
    return {.kind = station::tapeKind, .icon = u"tape"_qs, .bodyChoices = tapeChoices};
}

MessageUi forwardUi() {
    return {.kind = station::forwardKind, .icon = u"forward"_qs, .bodyChoices = [](const vmf::Catalogue&) {
                return QList<BodyChoice>{{.text = KindText::tr("Forwarded message"),
                                          .editor = Editor::Kept,
                                          .remark = KindText::tr("It goes untouched, with its own header.")}};
            }};
}

MessageUi chatUi() {
    return {
        .kind = station::chatKind,
        .icon = u"messages"_qs,
        .bodyChoices =
            [](const vmf::Catalogue&) { return QList<BodyChoice>{{KindText::tr("TAK chat"), Editor::Text}}; },
        // Its text, where the operator can see and change it.
        .forwardDraft = [](station::Context& context, store::MessageId id) -> Result<station::Draft> {
            const station::Draft parts = WILCO_TRY(station::forwardDraft(context, id));
            return station::typeOf(parts.kind).draftAgain(context, {}, parts);
        }};
}

MessageUi cotUi() {
    return {.kind = station::cotKind, .icon = u"flag"_qs};
}

MessageUi unreadableUi() {
    return {.kind = station::unreadableKind, .icon = u"rejected"_qs};
}

} // namespace wilco::widgets
