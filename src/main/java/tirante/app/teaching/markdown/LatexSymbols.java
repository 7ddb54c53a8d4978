package tirante.app.teaching.markdown;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The LaTeX commands that stand for one character, word or space, by their names without the backslash. */
final class LatexSymbols {
    /** These are set in italics. */
    static final Map<String, String> LETTERS = table("""
            alpha α  beta β  gamma γ  delta δ  epsilon ϵ  varepsilon ε  zeta ζ  eta η  theta θ  vartheta ϑ  iota ι
            kappa κ  lambda λ  mu μ  nu ν  xi ξ  pi π  varpi ϖ  rho ρ  varrho ϱ  sigma σ  varsigma ς  tau τ  upsilon υ
            phi ϕ  varphi φ  chi χ  psi ψ  omega ω  ell ℓ  partial ∂""");

    static final Map<String, String> UPRIGHT = table("""
            Gamma Γ  Delta Δ  Theta Θ  Lambda Λ  Xi Ξ  Pi Π  Sigma Σ  Upsilon Υ  Phi Φ  Psi Ψ  Omega Ω
            infty ∞  nabla ∇  emptyset ∅  varnothing ∅  diameter Ø  O Ø  o ø  degree °  angle ∠  checkmark ✓  prime ′
            ldots …  dots …  cdots ⋯  % %  $ $  # #  & &  _ _""");

    static final Map<String, String> OPERATORS = table("""
            cdot ⋅  times ×  div ÷  pm ±  mp ∓  ast ∗  circ ∘  bullet ∙  le ≤  leq ≤  leqslant ≤  ge ≥  geq ≥  geqslant ≥
            lt <  gt >  ll ≪  gg ≫  ne ≠  neq ≠  nleq ≰  ngeq ≱  approx ≈  cong ≅  simeq ≃  sim ∼  equiv ≡  propto ∝  in ∈
            perp ⊥  parallel ∥  mid ∣  colon :  therefore ∴  to →  rightarrow →  longrightarrow →  leftarrow ←
            leftrightarrow ↔  Rightarrow ⇒  Longrightarrow ⇒  implies ⇒  Leftrightarrow ⇔  iff ⇔  uparrow ↑  downarrow ↓""");

    /** These take their limits under and over them in a displayed formula, except the integral. */
    static final Map<String, String> LARGE = table("sum ∑  prod ∏  int ∫");

    static final Map<String, String> BRACKETS = table("""
            { {  } }  lbrace {  rbrace }  | ‖  vert |  lvert |  rvert |  Vert ‖  langle ⟨  rangle ⟩
            lceil ⌈  rceil ⌉  lfloor ⌊  rfloor ⌋""");

    static final Map<String, String> ACCENTS =
            table("bar ¯  overline ‾  hat ˆ  widehat ˆ  tilde ˜  dot ˙  ddot ¨  vec →");

    static final Map<String, String> SPACES = Map.of(
            ",", "0.17em", ":", "0.22em", ";", "0.28em", " ", "0.25em", "\n", "0.25em", "!", "0em", "quad", "1em",
            "qquad", "2em");

    /** Brazilian texts write sen and tg. */
    static final Set<String> FUNCTIONS = Set.of(
            "min", "max", "sin", "sen", "cos", "tan", "tg", "cot", "cotg", "sec", "arcsin", "arcsen", "arccos",
            "arctan", "arctg", "sinh", "cosh", "tanh", "ln", "log", "exp", "lim", "det");

    /** These only tune what a browser decides by itself. */
    static final Set<String> IGNORED = Set.of("displaystyle", "textstyle", "nonumber", "notag", "hline");

    private LatexSymbols() {}

    private static Map<String, String> table(String pairs) {
        String[] words = pairs.split("\\s+", -1);
        Map<String, String> table = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            table.put(words[i], words[i + 1]);
        }
        return Map.copyOf(table);
    }
}
