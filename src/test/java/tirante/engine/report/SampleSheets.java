package tirante.engine.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.Language;
import tirante.support.Cases;
import tools.jackson.databind.json.JsonMapper;

/** A member of every section and connection kind, some of extreme proportions, and all the worked examples. */
public final class SampleSheets {
    public static final Printing PORTUGUESE_CM = new Printing(Language.PORTUGUESE, Units.CM);
    public static final Printing ENGLISH_MM = new Printing(Language.ENGLISH, Units.MM);
    public static final List<Printing> PRINTINGS = List.of(
            PORTUGUESE_CM,
            ENGLISH_MM,
            new Printing(Language.PORTUGUESE, Units.MM),
            new Printing(Language.ENGLISH, Units.CM));

    private static final Map<String, Calculation> ALL = read();

    private SampleSheets() {}

    public static Map<String, Calculation> all() {
        return ALL;
    }

    public static Calculation named(String name) {
        return ALL.get(name);
    }

    private static Map<String, Calculation> read() {
        Map<String, Calculation> all = new LinkedHashMap<>();
        try (InputStream in = SampleSheets.class.getResourceAsStream("/report/specimens.json")) {
            JsonMapper.shared()
                    .readTree(in)
                    .properties()
                    .forEach(entry -> all.put(entry.getKey(), Nbr8800.check(entry.getValue())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Cases.all().forEach(example -> all.putIfAbsent(example.id(), Nbr8800.check(example.member())));
        return all;
    }
}
