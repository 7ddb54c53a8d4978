package tirante.app.truss.form;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tirante.engine.report.memo.TitleBlock;
import tirante.engine.text.Language;
import tirante.engine.text.Typography;
import tirante.engine.truss.Truss;

/** All that the form holds, as it was typed. */
public final class TrussForm {
    /** The text of a document or a SAP2000 model that is to be opened. */
    public static final String FILE = "file";

    /** A file that the page's script picked, as gzip in Base64, since a visitor may not send a multipart form. */
    public static final String PACKED = "packed";

    /** What the tables have no column for, such as each bar's joint, as JSON. */
    static final String DETAILS = "details";

    private static final String NOTES = "notes";
    private static final String ROOF = "roof";
    private static final int LONGEST_TITLE = 200;

    private final Map<String, String> texts;

    private TrussForm(Map<String, String> texts) {
        this.texts = texts;
    }

    /** Takes a request's parameters. A field that was not sent has its default. */
    public static TrussForm of(Map<String, String[]> parameters, Language language) {
        Map<String, String> texts = new HashMap<>(RoofFields.defaults(language));
        parameters.forEach((name, values) -> texts.put(name, values[0]));
        return new TrussForm(texts);
    }

    public String text(String name) {
        return texts.getOrDefault(name, "");
    }

    public TrussForm with(Map<String, String> changes) {
        Map<String, String> all = new HashMap<>(texts);
        all.putAll(changes);
        return new TrussForm(all);
    }

    /** Returns the form with its tables replaced by those of a truss. */
    public TrussForm withTruss(Truss truss, Language language) {
        return with(TableWriter.texts(truss, Map.of(), language));
    }

    /** Returns what the generator or an import said about the truss in the tables. */
    public List<String> notes() {
        return text(NOTES).lines().toList();
    }

    public TrussForm withNotes(List<String> notes) {
        return with(Map.of(NOTES, String.join("\n", notes)));
    }

    /** Returns the figures that the tables were generated from, as one text. It is empty if they were not generated. */
    public String roof() {
        return text(ROOF);
    }

    /** Returns the form with this text as its {@link #roof}, and with the generator's fields as that text has them. */
    public TrussForm withRoof(String roof) {
        return with(RoofFields.unpacked(roof)).with(Map.of(ROOF, roof));
    }

    /** Returns the fields but for those named, for a page that hands the form on. */
    public Map<String, String> without(List<String> names) {
        Map<String, String> rest = new TreeMap<>(texts);
        names.forEach(rest::remove);
        return rest;
    }

    public TitleBlock titleBlock(LocalDate date) {
        UnaryOperator<String> line = name -> Typography.abbreviated(Typography.oneLine(text(name)), LONGEST_TITLE);
        return new TitleBlock(
                line.apply("project"),
                line.apply("client"),
                line.apply("site"),
                line.apply("engineer"),
                line.apply("crea"),
                line.apply("art"),
                "",
                date);
    }

    public boolean hasTables() {
        return Stream.of(TrussTable.values())
                .anyMatch(table -> !text(table.key()).isBlank());
    }
}
