package tirante.engine.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Works out printed MathML as a reader would: left to right, by the usual precedence, from what is on the page. */
public final class ByHand {
    private final Deque<String> tokens = new ArrayDeque<>();
    private final Map<String, Double> symbols;

    private ByHand(Map<String, Double> symbols) {
        this.symbols = symbols;
    }

    /** The value of one side of an equation, which starts with its relation sign. */
    public static double value(Element side) {
        return value(side, Map.of());
    }

    public static double value(Element side, Map<String, Double> symbols) {
        ByHand reader = new ByHand(symbols);
        side.children().forEach(reader::read);
        reader.tokens.removeFirst();
        double value = reader.sum();
        if (!reader.tokens.isEmpty()) {
            throw new AssertionError("Cannot read " + reader.tokens + " in " + side.text());
        }
        return value;
    }

    private void read(Element element) {
        switch (element.tagName()) {
            case "math", "mrow" -> element.children().forEach(this::read);
            case "mfrac" -> {
                tokens.add("(");
                bracket(element.child(0));
                tokens.add("/");
                bracket(element.child(1));
                tokens.add(")");
            }
            case "msup" -> {
                read(element.child(0));
                tokens.add("^");
                bracket(element.child(1));
            }
            case "msqrt" -> {
                tokens.add("(");
                element.children().forEach(this::read);
                tokens.addAll(List.of(")", "^", "0.5"));
            }
            case "mn" -> {
                // A sign is read apart from its number, so that a missing bracket changes the value.
                if (element.text().startsWith("−")) {
                    tokens.add("−");
                }
                tokens.add(element.text().replace("−", "").replace(',', '.'));
            }
            default -> {
                boolean unit =
                        element.tagName().equals("mtext") && element.wholeText().startsWith("\u00a0");
                if (!unit) {
                    tokens.add(element.text());
                }
            }
        }
    }

    private void bracket(Element element) {
        tokens.add("(");
        read(element);
        tokens.add(")");
    }

    private double sum() {
        double value = take("−") ? -product() : product();
        while (true) {
            if (take("+")) {
                value += product();
            } else if (take("−")) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = power();
        while (true) {
            if (take("×") || take("·")) {
                value *= power();
            } else if (take("/")) {
                value /= power();
            } else {
                return value;
            }
        }
    }

    private double power() {
        double base = atom();
        return take("^") ? Math.pow(base, power()) : base;
    }

    private double atom() {
        String token = tokens.removeFirst();
        return switch (token) {
            case "(" -> closed(sum(), ")");
            case "[" -> closed(sum(), "]");
            case "π" -> Math.PI;
            case "min", "mín" -> extreme(false);
            case "max", "máx" -> extreme(true);
            default -> symbols.containsKey(token) ? symbols.get(token) : Double.parseDouble(token);
        };
    }

    private double extreme(boolean greatest) {
        String closing = tokens.removeFirst().equals("(") ? ")" : "]";
        double value = sum();
        while (take(";")) {
            value = greatest ? Math.max(value, sum()) : Math.min(value, sum());
        }
        return closed(value, closing);
    }

    private double closed(double value, String bracket) {
        if (!take(bracket)) {
            throw new AssertionError("Expected " + bracket + " before " + tokens);
        }
        return value;
    }

    private boolean take(String token) {
        boolean next = token.equals(tokens.peekFirst());
        if (next) {
            tokens.removeFirst();
        }
        return next;
    }
}
