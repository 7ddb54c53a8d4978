package tirante.app.editor.form;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.connection.Hole;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;

/** Holes as text: one a line, with x and y parted by a semicolon, a tab (as a spreadsheet pastes them) or a space. */
public final class Coordinates {
    private static final Pattern SEPARATOR = Pattern.compile("[;\\t]");
    private static final Pattern SPACE = Pattern.compile(",? +");
    private static final int MOST_DECIMALS = 6;

    /** One line, read or with its problem. */
    public record Line(@Nullable Hole hole, @Nullable Message problem) {}

    private Coordinates() {}

    public static List<String> lines(String text) {
        return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    public static List<Line> read(String text) {
        return lines(text).stream().map(Coordinates::line).toList();
    }

    static String write(List<Hole> holes, Language language) {
        return holes.stream()
                .map(hole -> TypedNumber.write(hole.x(), language) + "; " + TypedNumber.write(hole.y(), language))
                .collect(Collectors.joining("\n"));
    }

    /** Removes the binary remainder that adding pitches leaves. */
    static Hole tidy(Hole hole) {
        double scale = Math.pow(10, MOST_DECIMALS);
        return new Hole(Math.rint(hole.x() * scale) / scale, Math.rint(hole.y() * scale) / scale);
    }

    private static Line line(String line) {
        String[] parts = (SEPARATOR.matcher(line).find() ? SEPARATOR : SPACE).split(line, -1);
        if (parts.length != 2) {
            return new Line(null, Message.of("form.error.pair"));
        }
        TypedNumber x = TypedNumber.read(parts[0], TypedUnit.MM);
        TypedNumber y = TypedNumber.read(parts[1], TypedUnit.MM);
        Message problem = x.problem() == null ? y.problem() : x.problem();
        return problem == null ? new Line(new Hole(x.value(), y.value()), null) : new Line(null, problem);
    }
}
