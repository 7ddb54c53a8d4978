package tirante.engine.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class MarkupTest {
    @Test
    void textsAndAttributeValuesAreEscaped() {
        assertThat(new Markup(0)
                        .open("p")
                        .attr("title", "2\" & <b>")
                        .text("</p>\0")
                        .close())
                .hasToString("<p title=\"2&quot; &amp; &lt;b&gt;\">&lt;/p&gt; </p>");
    }

    @Test
    void anEmptyElementEndsItselfWhereverItIsRead() {
        Markup rule = new Markup().empty("hr").attr("id", "a");
        assertThat(rule).hasToString("<hr id=\"a\"/>");
        assertThat(new Markup().open("div").append(rule).close()).hasToString("<div><hr id=\"a\"/></div>");
    }

    @Test
    void drainingKeepsElementsOpen() throws IOException {
        StringWriter writer = new StringWriter();
        Markup out = new Markup().open("main");
        out.drainTo(writer);
        out.close().drainTo(writer);
        assertThat(writer).hasToString("<main></main>");
    }

    @Test
    void misuseIsAnError() {
        assertThatIllegalStateException()
                .isThrownBy(() -> new Markup().open("p").text("a").attr("id", "b"));
        assertThatIllegalArgumentException().isThrownBy(() -> new Markup().append(new Markup().open("p")));
    }
}
