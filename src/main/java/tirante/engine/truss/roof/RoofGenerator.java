package tirante.engine.truss.roof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.Message;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussSupport;

/**
 * Builds the truss of a roof, pinned on the left and on a roller on the right. Its names are those of Brazilian
 * drawings: nodes S and I, and bars BS and BI, on the top and bottom chords; D for diagonals and M for verticals.
 */
public final class RoofGenerator {
    public static final String TOP = "top";
    public static final String BOTTOM = "bottom";
    public static final String DIAGONALS = "diagonals";
    public static final String VERTICALS = "verticals";

    private static final Map<String, String> MARKS = Map.of(TOP, "BS", BOTTOM, "BI", DIAGONALS, "D", VERTICALS, "M");

    /** The sections are only a start, for the engineer or the design to replace. */
    private static final String CHORD = """
            {"section": {"catalog": "2L 2 1/2 x 3/16", "gap": 8}, "steel": "A36", "spacers": 3,
             "connection": {"type": "continuous"}}""";

    private static final String WEB = """
            {"section": {"catalog": "2L 1 1/2 x 1/8", "gap": 8}, "steel": "A36", "spacers": 3}""";

    private final Roof roof;
    private final Map<String, PlaneVector> nodes = new LinkedHashMap<>();
    private final List<String> bottom = new ArrayList<>();
    private final List<String> top = new ArrayList<>();
    private final List<TrussBar> bars = new ArrayList<>();
    private final Set<Set<String>> joined = new HashSet<>();
    private final Map<String, Integer> barsByGroup = new LinkedHashMap<>();

    private RoofGenerator(Roof roof) {
        this.roof = roof;
    }

    public static Truss generate(Roof roof) {
        RoofGenerator generator = new RoofGenerator(roof);
        generator.placeNodes();
        generator.joinChord(generator.bottom, BOTTOM);
        generator.joinChord(generator.top, TOP);
        generator.joinWeb();
        return generator.truss();
    }

    /** Returns what the generated truss assumes, for the engineer to confirm. */
    public static List<Message> notes(Roof roof) {
        return List.of(Message.of("truss.roof.note.sections"), Message.of("truss.roof.note.bracing"), noteOnWind(roof));
    }

    public static Message noteOnWind(Roof roof) {
        if (roof.loads().winds().isEmpty()) {
            return Message.of("truss.roof.note.no-wind");
        }
        List<String> oneSided =
                roof.oneSidedWinds().stream().map(Roof.Wind::name).toList();
        return oneSided.isEmpty()
                ? Message.of("truss.roof.note.wind")
                : Message.of("truss.roof.note.one-sided-wind", oneSided);
    }

    private void placeNodes() {
        double panel = roof.span() / roof.panels();
        boolean warren = roof.web() == Roof.Web.WARREN;
        for (int i = 0; i <= roof.panels() + (warren ? 1 : 0); i++) {
            double x = warren ? Math.max(0, Math.min(roof.span(), (i - 0.5) * panel)) : i * panel;
            bottom.add("I" + (i + 1));
            nodes.put(bottom.get(i), new PlaneVector(x, roof.bottomAt(x)).rounded());
        }
        for (int i = 0; i <= roof.panels(); i++) {
            PlaneVector position = new PlaneVector(i * panel, roof.topAt(i * panel)).rounded();
            String heel = i == 0 ? bottom.get(0) : last(bottom);
            boolean chordsMeet =
                    position.minus(Objects.requireNonNull(nodes.get(heel))).length() < Limits.SMALLEST;
            top.add(chordsMeet ? heel : "S" + (i + 1));
            nodes.putIfAbsent(top.get(i), position);
        }
    }

    private void joinChord(List<String> chord, String group) {
        for (int i = 1; i < chord.size(); i++) {
            join(chord.get(i - 1), chord.get(i), group);
        }
    }

    private void joinWeb() {
        if (roof.web() == Roof.Web.WARREN) {
            for (int i = 0; i < roof.panels(); i++) {
                join(top.get(i), bottom.get(i + 1), DIAGONALS);
                join(bottom.get(i + 1), top.get(i + 1), DIAGONALS);
            }
            join(bottom.get(0), top.get(0), VERTICALS);
            join(last(bottom), last(top), VERTICALS);
            return;
        }
        for (int i = 0; i < roof.panels(); i++) {
            boolean falls = (2 * i < roof.panels()) == (roof.web() == Roof.Web.PRATT);
            join((falls ? top : bottom).get(i), (falls ? bottom : top).get(i + 1), DIAGONALS);
        }
        for (int i = 0; i <= roof.panels(); i++) {
            join(bottom.get(i), top.get(i), VERTICALS);
        }
    }

    /** Where the chords meet, the end vertical has no length and the first diagonal would repeat a chord. */
    private void join(String from, String to, String group) {
        if (!from.equals(to) && joined.add(Set.of(from, to))) {
            bars.add(new TrussBar(MARKS.get(group) + barsByGroup.merge(group, 1, Integer::sum), from, to, group));
        }
    }

    private Truss truss() {
        Map<String, TrussSupport> supports = new LinkedHashMap<>();
        supports.put(bottom.get(0), TrussSupport.XY);
        supports.put(last(bottom), TrussSupport.Y);
        Map<String, Member> groups = new LinkedHashMap<>();
        for (String group : barsByGroup.keySet()) {
            boolean chord = group.equals(TOP) || group.equals(BOTTOM);
            groups.put(group, MemberDocument.read(chord ? CHORD : WEB).withRules(roof.rules()));
        }
        Set<String> braced = new LinkedHashSet<>(braced(bottom, roof.bracing().bottom()));
        braced.addAll(braced(top, roof.bracing().top()));
        braced.removeAll(supports.keySet());
        return new Truss(
                roof.rules(),
                Collections.unmodifiableMap(nodes),
                Collections.unmodifiableMap(supports),
                Collections.unmodifiableMap(groups),
                Collections.unmodifiableSet(new LinkedHashSet<>(List.of(TOP, BOTTOM))),
                Collections.unmodifiableSet(braced),
                List.copyOf(bars),
                new RoofLoads(roof, top, nodes).cases(),
                true,
                new Truss.Options(Truss.Options.DEFAULT.deflectionLimit(), null, roof.spacing()));
    }

    /** Counts from both ends, for symmetry, and adds the middle where the two counts leave too long a gap. */
    private static List<String> braced(List<String> chord, int every) {
        if (every == 0) {
            return List.of(chord.get(0), last(chord));
        }
        int bays = chord.size() - 1;
        int middle = bays / 2;
        boolean longGap = bays - 2 * (middle - middle % every) > every;
        return IntStream.rangeClosed(0, bays)
                .filter(i -> Math.min(i, bays - i) % every == 0 || (longGap && Math.min(i, bays - i) == middle))
                .mapToObj(chord::get)
                .toList();
    }

    private static String last(List<String> chord) {
        return chord.get(chord.size() - 1);
    }
}
