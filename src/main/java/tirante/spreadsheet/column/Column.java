package tirante.spreadsheet.column;

import static tirante.text.TypedUnit.KN;
import static tirante.text.TypedUnit.KN_M;
import static tirante.text.TypedUnit.MM;
import static tirante.text.TypedUnit.MM2;
import static tirante.text.TypedUnit.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import tirante.member.Action;
import tirante.member.Bolt;
import tirante.member.Bolted;
import tirante.member.Connection;
import tirante.member.CtChoice;
import tirante.member.Demand;
import tirante.member.HoleSpec;
import tirante.member.Member;
import tirante.member.RuleSet;
import tirante.member.Through;
import tirante.member.Welded;
import tirante.text.Keyed;
import tirante.text.Language;
import tirante.text.Message;
import tirante.text.Messages;
import tirante.text.TypedUnit;

/** What a column can hold, in the order of an export. Together they hold every field of the member document. */
public enum Column implements Keyed {
    MARK("", Format.TEXT),
    SECTION("section", Format.SECTION),
    QUANTITY("", NONE),
    STEEL("steel", Format.STEEL),
    LENGTH("length", MM),
    FORCE("demand.force", KN),
    CONNECTION("connection.type", Format.CHOICE),
    THROUGH("connection.through", Format.CHOICE, Scope.JOINED),
    BOLT("connection.bolt.size", Format.BOLT, Scope.BOLTED),
    GRADE("connection.bolt.grade", Format.CHOICE, Scope.BOLTED),
    PER_LINE("connection.grid.perLine", NONE, Scope.BOLTED),
    PITCH("connection.grid.pitch", MM, Scope.BOLTED),
    END("connection.grid.end", MM, Scope.BOLTED),
    EDGE("connection.grid.edge", MM, Scope.BOLTED),
    LINES("connection.grid.lines", NONE, Scope.BOLTED),
    GAUGE("connection.grid.gauge", MM, Scope.BOLTED),
    /** Of both longitudinal fillets, unless the second has a length of its own. */
    WELD_LENGTH("connection.longitudinal", MM, Scope.WELDED),
    WELD_LEG("connection.leg", MM, Scope.WELDED),
    ELECTRODE("connection.electrode", Format.CHOICE, Scope.WELDED),
    GUSSET("connection.gusset.t", MM, Scope.JOINED),
    GUSSET_END("connection.gusset.end", MM, Scope.JOINED),
    GUSSET_WIDTH("connection.gusset.width", MM, Scope.JOINED),
    SPACERS("spacers", NONE),
    PRETENSIONED("pretensioned", Format.FLAG),
    RULES("rules", Format.CHOICE),

    LEAST_FORCE("demand.leastForce", KN),
    LOAD_CASE("demand.source", Format.TEXT),
    MOMENT("demand.moment", KN_M),
    LEVER_ARM("demand.leverArm", MM),
    ACTIONS("demand.actions", Format.ACTIONS),
    HANGER("demand.hanger", Format.FLAG),
    COMBINATION_KIND("demand.combination", Format.CHOICE),
    GAP("section.gap", MM),
    ROTATED("section.rotated", Format.FLAG),
    OWN_AREA("section.area", MM2),
    OWN_CENTROID("section.centroid", MM),
    OWN_RX("section.rx", MM),
    OWN_RY("section.ry", MM),
    OWN_RMIN("section.rmin", MM),
    UNBRACED_X("unbraced.x", MM),
    UNBRACED_Y("unbraced.y", MM),
    SLENDERNESS_LIMIT("slendernessLimit.value", NONE),
    SLENDERNESS_REASON("slendernessLimit.reason", Format.TEXT),
    ROLE("role", Format.CHOICE),
    OPENINGS("openings", Format.OPENINGS, MM, Scope.ANY),
    STAGGER("connection.grid.stagger", MM, Scope.BOLTED),
    HOLES("connection.holes", Format.HOLES, MM, Scope.BOLTED),
    WEB_PER_LINE("connection.webGrid.perLine", NONE, Scope.BOLTED),
    WEB_PITCH("connection.webGrid.pitch", MM, Scope.BOLTED),
    WEB_END("connection.webGrid.end", MM, Scope.BOLTED),
    WEB_EDGE("connection.webGrid.edge", MM, Scope.BOLTED),
    WEB_LINES("connection.webGrid.lines", NONE, Scope.BOLTED),
    WEB_GAUGE("connection.webGrid.gauge", MM, Scope.BOLTED),
    WEB_STAGGER("connection.webGrid.stagger", MM, Scope.BOLTED),
    WEB_HOLES("connection.webHoles", Format.HOLES, MM, Scope.BOLTED),
    THREADS_IN_PLANE("connection.bolt.threadsInPlane", Format.FLAG, Scope.BOLTED),
    SHEAR_PLANES("connection.bolt.planes", NONE, Scope.BOLTED),
    HOLE_KIND("connection.hole.kind", Format.CHOICE, Scope.BOLTED),
    DRILLED("connection.hole.drilled", Format.FLAG, Scope.BOLTED),
    HOLE_DIAMETER("connection.hole.diameter", MM, Scope.BOLTED),
    DEFORMATION_LIMITED("connection.holeDeformationLimited", Format.FLAG, Scope.BOLTED),
    PATHS("connection.paths", Format.CHOICE, Scope.BOLTED),
    END_FINISH("connection.endFinish", Format.CHOICE, Scope.BOLTED),
    SIDE_FINISH("connection.sideFinish", Format.CHOICE, Scope.BOLTED),
    BARE_WEATHERING("connection.bareWeathering", Format.FLAG, Scope.BOLTED),
    CTS("connection.cts", NONE, Scope.BOLTED),
    SPLICE("connection.splice", Format.FLAG, Scope.BOLTED),
    SLIP_SURFACE("connection.slip.surface", Format.CHOICE, Scope.BOLTED),
    FILLERS("connection.slip.fillers", NONE, Scope.BOLTED),
    SERVICE_FORCE("connection.slip.serviceForce", KN, Scope.BOLTED),
    SECOND_WELD_LENGTH("connection.longitudinal[1]", MM, Scope.WELDED),
    TRANSVERSE_WELD("connection.transverse", MM, Scope.WELDED),
    SLOT_WIDTH("connection.slotWidth", MM, Scope.WELDED),
    GUSSET_STEEL("connection.gusset.steel", Format.STEEL, Scope.JOINED),
    CT_CASE("connection.ct.case", Format.CHOICE, Scope.JOINED),
    OWN_EC("connection.ct.ec", MM, Scope.JOINED),
    OWN_LC("connection.ct.lc", MM, Scope.JOINED),
    OWN_CT("connection.ct.value", NONE, Scope.JOINED),
    PIN_DIAMETER("connection.diameter", MM, Scope.PIN),
    PIN_HOLE("connection.hole", MM, Scope.PIN),
    PIN_END("connection.end", MM, Scope.PIN),
    PIN_TURNS("connection.turns", Format.FLAG, Scope.PIN),
    PIN_STEEL("connection.steel", Format.STEEL, Scope.PIN),
    FORK("connection.fork.t", MM, Scope.PIN),
    FORK_GAP("connection.fork.gap", MM, Scope.PIN),

    /** The last three are read from force tables alone. */
    CASE_TYPE("", Format.TEXT),
    STATION("", MM),
    /** Any number of columns can hold it, in any unit: it is only warned about. */
    BENDING("", NONE),

    /** Known to be of no use, as the results in an export are. */
    IGNORE("", Format.TEXT);

    /** The columns that stand for a field of the member document. */
    public static final List<Column> FIELDS =
            Arrays.stream(values()).filter(column -> !column.path.isEmpty()).toList();

    /** The columns that a member list can have. */
    public static final List<Column> OF_LISTS = List.copyOf(EnumSet.range(MARK, FORK_GAP));

    /** How a value is written in a cell. */
    public enum Format {
        TEXT,
        NUMBER,
        FLAG,
        CHOICE,
        SECTION,
        STEEL,
        BOLT,
        HOLES,
        OPENINGS,
        ACTIONS
    }

    private enum Scope {
        ANY,
        JOINED,
        BOLTED,
        WELDED,
        PIN
    }

    private final String path;
    private final Format format;
    private final TypedUnit unit;
    private final Scope scope;

    Column(String path, Format format) {
        this(path, format, Scope.ANY);
    }

    Column(String path, Format format, Scope scope) {
        this(path, format, NONE, scope);
    }

    Column(String path, TypedUnit unit) {
        this(path, unit, Scope.ANY);
    }

    Column(String path, TypedUnit unit, Scope scope) {
        this(path, Format.NUMBER, unit, scope);
    }

    Column(String path, Format format, TypedUnit unit, Scope scope) {
        this.path = path;
        this.format = format;
        this.unit = unit;
        this.scope = scope;
    }

    /** The column to blame for an error at a path of the document, in a member with this kind of connection. */
    public static Column blamedFor(String path, String connection) {
        List<Column> applying =
                FIELDS.stream().filter(column -> column.appliesTo(connection)).toList();
        return switch (path) {
            case "mark" -> MARK;
            case "quantity" -> QUANTITY;
            default ->
                applying.stream()
                        .filter(column -> isWithin(path, column.path))
                        .max(Comparator.comparingInt(column -> column.path.length()))
                        .or(() -> applying.stream()
                                .filter(column -> isWithin(column.path, path))
                                .findFirst())
                        .orElse(MARK);
        };
    }

    /** In the member document, or empty. */
    public String path() {
        return path;
    }

    public Format format() {
        return format;
    }

    /** That of the member document. */
    public TypedUnit unit() {
        return unit;
    }

    public Message label() {
        return Message.of("spreadsheet.column." + key());
    }

    /** What to write in its cells. */
    public Message explanation() {
        String own = "spreadsheet.explain." + key();
        boolean hasOwn = Messages.patterns(Language.ENGLISH).containsKey(own);
        String general = "spreadsheet.explain-format." + format.name().toLowerCase(Locale.ROOT);
        return Message.of(hasOwn ? own : general, Words.listOf(choices()));
    }

    /** As an export writes it. */
    public String heading(Language language) {
        return label().in(language) + (unit == NONE ? "" : " (" + unit.symbol() + ")");
    }

    /** Whether a template has it, and an export even when no member uses it. */
    public boolean isUsual() {
        return compareTo(RULES) <= 0;
    }

    /** The kind of connection goes by its key in the document. */
    public boolean appliesTo(String connection) {
        return switch (scope) {
            case ANY -> true;
            case JOINED -> connection.equals("bolted") || connection.equals("welded");
            case BOLTED -> connection.equals("bolted");
            case WELDED -> connection.equals("welded");
            case PIN -> connection.equals("pin");
        };
    }

    public List<Keyed> choices() {
        return List.of(
                switch (this) {
                    case CONNECTION -> Connection.Type.values();
                    case THROUGH -> Through.values();
                    case GRADE -> Bolt.Grade.values();
                    case ELECTRODE -> Welded.Electrode.values();
                    case RULES -> RuleSet.values();
                    case COMBINATION_KIND -> Demand.Combination.values();
                    case ROLE -> Member.Role.values();
                    case HOLE_KIND -> HoleSpec.Kind.values();
                    case PATHS -> Bolted.Paths.values();
                    case END_FINISH, SIDE_FINISH -> Bolted.EdgeFinish.values();
                    case SLIP_SURFACE -> Bolted.Surface.values();
                    case CT_CASE -> CtChoice.Case.values();
                    case ACTIONS -> Action.Category.values();
                    default -> new Keyed[0];
                });
    }

    private static boolean isWithin(String inner, String outer) {
        return inner.startsWith(outer)
                && (inner.length() == outer.length() || ".[".indexOf(inner.charAt(outer.length())) >= 0);
    }
}
