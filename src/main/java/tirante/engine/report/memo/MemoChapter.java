package tirante.engine.report.memo;

import tirante.engine.report.html.Markup;

/**
 * A numbered chapter of a memo, which its contents list.
 *
 * @param id the anchor of its heading, which must not be an "m" and a number, as those of sheets are
 */
public record MemoChapter(String id, String title, Markup body) {
    /** The stylesheet gives the chapters Roman numerals, since the parts of each sheet have Arabic ones. */
    Markup heading() {
        return new Markup()
                .open("h2", "chapter counted")
                .attr("id", id)
                .text(title)
                .close();
    }
}
