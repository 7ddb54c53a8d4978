package tirante.engine.report;

import java.util.Collection;
import java.util.List;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.report.html.Markup;
import tirante.engine.report.math.Digits;
import tirante.engine.text.Message;
import tirante.engine.text.Messages;

/** Writes a sheet's messages, whose patterns mark symbols as {@code $A_g$} and whose arguments may be amounts. */
public final class Sentences {
    private final Markup out;
    private final Digits digits;

    Sentences(Markup out, Printing printing) {
        this.out = out;
        this.digits = new Digits(printing);
    }

    public static Markup of(Message message, Printing printing) {
        Markup out = new Markup();
        new Sentences(out, printing).write(message);
        return out;
    }

    public static Markup symbol(Symbol symbol) {
        Markup out = new Markup(48);
        out.open("var").text(symbol.base().replace('\'', '′'));
        if (!symbol.subscript().isEmpty()) {
            out.element("sub", symbol.subscript());
        }
        return out.close();
    }

    void write(String key, Object... arguments) {
        write(Message.of(key, arguments));
    }

    void element(String name, String cssClass, Message message) {
        out.open(name, cssClass);
        write(message);
        out.close();
    }

    void element(String name, String cssClass, String key, Object... arguments) {
        element(name, cssClass, Message.of(key, arguments));
    }

    void write(Message message) {
        String pattern = Messages.pattern(message.key(), digits.printing().language());
        int copied = 0;
        for (int start = pattern.indexOf('$'); start >= 0; start = pattern.indexOf('$', copied)) {
            int end = pattern.indexOf('$', start + 1);
            if (end < 0) {
                break;
            }
            fill(pattern.substring(copied, start), message.arguments());
            marked(pattern.substring(start + 1, end).replace('\'', '′'), message.arguments());
            copied = end + 1;
        }
        fill(pattern.substring(copied), message.arguments());
    }

    private void marked(String notation, List<Object> arguments) {
        int underscore = notation.indexOf('_');
        out.open("var");
        fill(underscore < 0 ? notation : notation.substring(0, underscore), arguments);
        if (underscore >= 0) {
            out.open("sub");
            fill(notation.substring(underscore + 1), arguments);
            out.close();
        }
        out.close();
    }

    private void fill(String text, List<Object> arguments) {
        int copied = 0;
        for (int open = text.indexOf('{'); open >= 0; open = text.indexOf('{', open + 1)) {
            int index = text.startsWith("}", open + 2) ? Character.digit(text.charAt(open + 1), 10) : -1;
            if (index >= 0 && index < arguments.size()) {
                out.text(text.substring(copied, open));
                argument(arguments.get(index));
                copied = open + 3;
            }
        }
        out.text(text.substring(copied));
    }

    private void argument(Object argument) {
        if (argument instanceof Term.Amount amount) {
            out.text(digits.amount(amount));
        } else if (argument instanceof Message message) {
            write(message);
        } else if (argument instanceof Collection<?> items) {
            // Semicolons, since the items may hold commas, decimal or not.
            String separator = "";
            for (Object item : items) {
                out.text(separator);
                argument(item);
                separator = "; ";
            }
        } else {
            out.text(Messages.plain(argument, digits.printing().language()));
        }
    }
}
