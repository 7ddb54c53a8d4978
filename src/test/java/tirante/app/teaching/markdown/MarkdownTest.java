package tirante.app.teaching.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.app.teaching.AuthoredText;

class MarkdownTest {
    private static Element render(String markdown) {
        return Jsoup.parseBodyFragment(Markdown.render(markdown).toString()).body();
    }

    @Test
    void formatsTextAndSymbolsUnderThePagesHeadings() {
        Element page = render("# Dica\n\n**Ache** $A_n$ e $N_t,Sd$, por R$ 5 ou R$ 6, e `$C_t$`.\n\n- um");
        assertThat(page.select("h3, strong, li").eachText()).containsExactly("Dica", "Ache", "um");
        assertThat(page.select("msub > mtext").eachText()).containsExactly("n", "t,Sd");
        assertThat(page.text()).contains("R$ 5 ou R$ 6", "$C_t$");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<script>alert(1)</script>", "a <img src=x onerror=alert(1)> b", "<!-- x -->"})
    void rawHtmlStaysText(String html) {
        assertThat(render(html).select("body *")).extracting(Element::tagName).containsExactly("p");
        assertThat(render(html).text()).isEqualTo(html);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[text](javascript:alert(1))",
                "[text](JaVaScRiPt:alert(1))",
                "[text](<java&#9;script:alert(1)>)",
                "[text](data:text/html,x)",
                "![text](data:image/svg+xml,x)",
                "[text][1]\n\n[1]: vbscript:x"
            })
    void anUnsafeLinkKeepsOnlyItsText(String link) {
        assertThat(render(link).html()).isEqualTo("<p>text</p>");
    }

    @Test
    void anImageBecomesALinkAndIsNotLoaded() {
        Element page = render("![figura](https://example.test/a.png) [aula](/examples/course-3)");
        assertThat(page.select("img")).isEmpty();
        assertThat(page.select("a[rel=nofollow]").eachAttr("href"))
                .containsExactly("https://example.test/a.png", "/examples/course-3");
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "- ", "*", "![", "*a **a "})
    void nestingAsDeepAsTheLimitOnLengthAllowsIsRendered(String opening) {
        int times = AuthoredText.LONGEST_STATEMENT / 2 / opening.length();
        String closing = opening.equals("![") ? "](a)" : opening.contains("*") ? "*" : "";
        assertThat(render(opening.repeat(times) + "core" + closing.repeat(times))
                        .text())
                .contains("core");
    }
}
