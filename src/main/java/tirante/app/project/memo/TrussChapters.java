package tirante.app.project.memo;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import tirante.app.project.member.ListedMember;
import tirante.app.project.truss.ListedTruss;
import tirante.app.project.truss.RecheckedTruss;
import tirante.app.project.truss.Trusses;
import tirante.engine.report.html.Markup;
import tirante.engine.report.memo.MemoChapter;
import tirante.engine.report.truss.TrussMemo;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.check.CheckedTruss;

/** Gives a project's memo a chapter on each truss that its members are bars of, and that truss's verdict on the cover. */
@Component
class TrussChapters {
    private final Trusses trusses;

    /** A truss in a memo, which is {@code whole} if the memo has all its bars. */
    record Included(ListedTruss truss, boolean whole) {}

    TrussChapters(Trusses trusses) {
        this.trusses = trusses;
    }

    /** Returns those of the trusses that have a bar among the members, or all of them in a memo of the whole project. */
    List<Included> among(List<ListedTruss> all, List<ListedMember> members, boolean wholeProject) {
        Set<UUID> ids = members.stream().map(ListedMember::id).collect(Collectors.toSet());
        List<Included> included = new ArrayList<>();
        for (ListedTruss truss : all) {
            long bars = trusses.members(truss.id()).values().stream()
                    .filter(ids::contains)
                    .count();
            if (wholeProject || bars > 0) {
                included.add(new Included(truss, wholeProject || bars == truss.barCount()));
            }
        }
        return included;
    }

    List<MemoChapter> of(List<Included> included, MemoRequest request) {
        Language language = request.printing().language();
        List<MemoChapter> chapters = new ArrayList<>();
        for (Included each : included) {
            String title = Message.of("truss.project.title", each.truss.mark()).in(language);
            Markup verdict = new Markup()
                    .open("p", "tally")
                    .element("strong", title)
                    .text(" ")
                    .element(
                            "span",
                            "status " + each.truss.tone(),
                            each.truss.label().in(language))
                    .close();
            chapters.add(new MemoChapter("truss-" + (chapters.size() + 1), title, verdict, () -> body(each, request)));
        }
        return chapters;
    }

    private Markup body(Included included, MemoRequest request) {
        ListedTruss truss = included.truss;
        Language language = request.printing().language();
        RecheckedTruss found = trusses.check(truss, truss.version());
        CheckedTruss checked = found.checked();
        Message about = Message.of(
                included.whole ? "truss.project.memo" : "truss.project.memo.part", truss.mark(), truss.quantity());
        return new Markup()
                .element("p", "prose", about.in(language))
                .append(
                        checked == null
                                ? TrussMemo.summary(found.verdict(), request.printing())
                                : TrussMemo.chapter(
                                        checked,
                                        found.verdict(),
                                        found.content().notes(),
                                        language,
                                        request.detail(),
                                        included.whole));
    }
}
