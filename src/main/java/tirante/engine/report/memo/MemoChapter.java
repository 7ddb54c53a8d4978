package tirante.engine.report.memo;

import java.util.function.Supplier;
import tirante.engine.report.html.Markup;

/**
 * A numbered chapter of a memo, which its contents list.
 *
 * @param id the anchor of its heading, which must not be an "m" and a number, as those of sheets are
 * @param onCover what the cover says of it, above the tally of the members
 * @param body is made only when it is written, so that a memo holds one large chapter at a time
 */
public record MemoChapter(String id, String title, Markup onCover, Supplier<Markup> body) {

    public MemoChapter(String id, String title, Markup body) {
        this(id, title, new Markup(), () -> body);
    }

    /** The stylesheet gives the chapters Roman numerals, since the parts of each sheet have Arabic ones. */
    Markup heading() {
        return new Markup()
                .open("h2", "chapter counted")
                .attr("id", id)
                .text(title)
                .close();
    }
}
