package tirante.app.teaching.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.engine.text.Language;

class LatexTest {
    private static Element render(String markdown) {
        return Jsoup.parseBodyFragment(Markdown.render(markdown).toString()).body();
    }

    private static String problems(String markdown) {
        return Markdown.problems(markdown).stream()
                .map(problem -> problem.in(Language.ENGLISH))
                .collect(Collectors.joining(" "));
    }

    /** Writes MathML as name(child child), without rows and spaces. */
    private static String outline(Element element) {
        if (element.children().isEmpty()) {
            return element.wholeText().replace('\u00a0', '·');
        }
        String children = element.children().stream()
                .map(LatexTest::outline)
                .filter(child -> !child.isEmpty())
                .collect(Collectors.joining(" "));
        return element.nameIs("mrow") || element.nameIs("math")
                ? children
                : element.tagName().substring(1) + "(" + children + ")";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $N_{t,Sd}$                                          | sub(N t,Sd)
            $\\gamma_{a2} = 1{,}35$                             | sub(γ a2) = 1,35
            $γ_a1$                                              | sub(γ a1)
            $\\frac{A_g f_y}{\\gamma_{a1}}$                     | frac(sub(A g) sub(f y) sub(γ a1))
            $\\dfrac12 + \\sqrt[3]{x}$                          | frac(1 2) + root(x 3)
            \\(\\lambda_0 = \\sqrt{\\frac{Q A_g f_y}{N_e}}\\)   | sub(λ 0) = sqrt(frac(Q sub(A g) sub(f y) sub(N e)))
            $\\chi = 0,658^{\\lambda_0^2}$                      | χ = sup(0,658 subsup(λ 0 2))
            $$\\sum_{i=1}^n \\frac{s^2}{4g}$$                   | underover(∑ i = 1 n) frac(sup(s 2) 4 g)
            \\[ \\left( \\frac{b}{t} \\right)_{\\lim} \\]       | sub(( frac(b t) ) lim)
            $ L/r_{\\min} \\le 300 $                            | L / sub(r min) ≤ 300
            $f_y = 25\\,\\mathrm{kN/cm^2}$                      | sub(f y) = 25 kN / sup(cm 2)
            $12\\text{ cm}^2$                                   | 12 sup(·cm 2)
            $\\SI{250}{MPa}$                                    | 250 MPa
            $d' = d_b + 3,5$                                    | d ′ = sub(d b) + 3,5
            $\\bar{x}\\ \\sen 45^\\circ$                        | over(x ¯) sen 45 °
            $a*b*c - 33\\%$                                     | a ∗ b ∗ c − 33 %
            $\\begin{cases} a & x < 1 \\\\ b & x \\end{cases}$  | { table(tr(td(a) td(x < 1)) tr(td(b) td(x)))
            \\begin{align*} a &= 1 \\end{align*}                | table(tr(td(a) td(= 1)))
            """)
    void whatASteelInstructorTypesIsRendered(String markdown, String expected) {
        assertThat(outline(render("Veja " + markdown + ".").expectFirst("math")))
                .isEqualTo(expected);
        assertThat(problems(markdown)).isEmpty();
    }

    @Test
    void aDisplayedFormulaMaySpanLinesAndStandBesideMarkdown() {
        Element page = render("**Com $A_n$** e $f_u$:\n$$\nN = A_n\nf_u\n$$");

        assertThat(page.select("strong math")).hasSize(1);
        assertThat(outline(page.expectFirst("math[display=block]"))).isEqualTo("N = sub(A n) sub(f u)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "R$ 10 e R$ 20",
                "R$10,00 e R$20,00",
                "de $5 a $6",
                "US$ 3 ou $ 5 ou R$ 6",
                "custa 10$ ou 20$",
                "$ 5 e $ 6"
            })
    void pricesStayText(String prices) {
        assertThat(render(prices).html()).isEqualTo("<p>" + prices + "</p>");
        assertThat(problems(prices)).isEmpty();
        assertThat(render("Custa R$ 10 por $m^2$; " + prices).select("math")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            $\\gama_{a2}$                         | the command \\gama is not known
            $\\def\\x{\\x}\\x$                    | the command \\def is not known
            $\\text{\\href{x}{y}}$                | the command \\href is not known
            $\\begin{tikzpicture}$                | \\begin{tikzpicture} is not known
            $\\frac{a}$                           | what should follow \\frac is missing
            $N_{t,Sd$                             | a closing } is missing
            $\\left( a$                           | a closing \\right is missing
            $a_1}$                                | there is a } that closes nothing
            $N_t_d$                               | two _ in a row
            Use $\\gamma sem fechar               | “$\\gamma” looks like LaTeX
            Ache N_{t,Sd} agora                   | “N_{t,Sd}” looks like LaTeX
            \\textbf{Atenção}                     | “\\textbf” looks like LaTeX
            """)
    void whatCannotBeRenderedIsNamedAndShownAsTyped(String markdown, String warning) {
        assertThat(problems(markdown)).contains(warning);
        assertThat(render(markdown).text()).isEqualTo(markdown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$<b>_x$",
                "$\\text{<img src=x>}$",
                "$\\operatorname{</math><i>}$",
                "$\\x <b>$",
                "$\\begin{\"><i>}$"
            })
    void markupInAFormulaStaysText(String markdown) {
        assertThat(render(markdown).select("b, i, img")).isEmpty();
        assertThat(render(markdown).text()).contains("<");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{", "\\sqrt", "x^{", "\\left(", "\\rm ", "\\sqrt[", "\\begin{cases}"})
    void deepNestingAndLongFormulasAreRefused(String opening) {
        assertThat(problems("$_1" + opening.repeat(100) + "x$")).contains("nested more than 20 deep");
        assertThat(problems("$_1" + opening.repeat(3000) + "x$")).contains("more than 2000 characters");
    }

    @Test
    void anyJumbleIsRenderedOrRefused() {
        String[] pieces =
                "$ $ $$ \\ \\\\ { } _ ^ ' & [ ] ( 1 ,5 x 𝑥 - \\frac \\sqrt \\left \\right \\text \\begin{cases} \\end{cases} \\( \\) \\sum \\bar \\rm"
                        .split(" ", -1);
        Random random = new Random(17);
        for (int i = 0; i < 3000; i++) {
            String jumble = "$"
                    + random.ints(1 + i % 9, 0, pieces.length)
                            .mapToObj(at -> pieces[at])
                            .collect(Collectors.joining()) + "$";
            assertThat(Markdown.render(jumble).toString()).as(jumble).startsWith("<p>");
        }
    }
}
