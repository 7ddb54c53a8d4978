package tirante.app.spreadsheet.column;

import static tirante.engine.text.TypedUnit.MM;
import static tirante.engine.text.TypedUnit.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.document.AssumedFields;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.DemandSchema;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.Messages;
import tirante.engine.text.TypedUnit;

/** What a column can hold, in the order of an export. Together they hold every field of the member document. */
public enum Column implements Keyed {
    MARK(Format.TEXT),
    GROUP(Format.TEXT),
    SECTION(MemberSchema.SECTION, Format.SECTION),
    QUANTITY(NONE),
    STEEL(MemberSchema.STEEL.steel()),
    LENGTH(MemberSchema.LENGTH),
    FORCE(DemandSchema.FORCE),
    CONNECTION(ConnectionSchema.TYPE),
    THROUGH(ConnectionSchema.THROUGH),
    BOLT(ConnectionSchema.BOLT_SIZE),
    GRADE(ConnectionSchema.BOLT_GRADE),
    PER_LINE(ConnectionSchema.HOLES.perLine()),
    PITCH(ConnectionSchema.HOLES.pitch()),
    END(ConnectionSchema.HOLES.end()),
    EDGE(ConnectionSchema.HOLES.edge()),
    LINES(ConnectionSchema.HOLES.lines()),
    GAUGE(ConnectionSchema.HOLES.gauge()),
    /** It is the length of both longitudinal fillets, unless the second has a length of its own. */
    WELD_LENGTH(ConnectionSchema.FIRST_FILLET),
    WELD_LEG(ConnectionSchema.WELD_LEG),
    ELECTRODE(ConnectionSchema.ELECTRODE),
    GUSSET(ConnectionSchema.GUSSET_T),
    GUSSET_END(ConnectionSchema.GUSSET_END),
    GUSSET_WIDTH(ConnectionSchema.GUSSET_WIDTH),
    SPACERS(MemberSchema.SPACERS),
    PRETENSIONED(MemberSchema.PRETENSIONED),
    RULES(MemberSchema.RULES),

    LEAST_FORCE(DemandSchema.LEAST_FORCE),
    LOAD_CASE(DemandSchema.SOURCE),
    MOMENT(DemandSchema.MOMENT),
    LEVER_ARM(DemandSchema.LEVER_ARM),
    ACTIONS(DemandSchema.ACTIONS, Format.ACTIONS),
    HANGER(DemandSchema.HANGER),
    COMBINATION_KIND(DemandSchema.COMBINATION),
    GAP(MemberSchema.GAP),
    ROTATED(MemberSchema.ROTATED),
    OWN_AREA(MemberSchema.AREA),
    OWN_CENTROID(MemberSchema.CENTROID),
    OWN_RX(MemberSchema.RX),
    OWN_RY(MemberSchema.RY),
    OWN_RMIN(MemberSchema.RMIN),
    UNBRACED_X(MemberSchema.UNBRACED_X),
    UNBRACED_Y(MemberSchema.UNBRACED_Y),
    SLENDERNESS_LIMIT(MemberSchema.LIMIT_VALUE),
    SLENDERNESS_REASON(MemberSchema.LIMIT_REASON),
    ROLE(ConnectionSchema.ROLE),
    OPENINGS(MemberSchema.OPENINGS, Format.OPENINGS),
    STAGGER(ConnectionSchema.HOLES.stagger()),
    HOLES(ConnectionSchema.HOLES.listed()),
    WEB_PER_LINE(ConnectionSchema.WEB_HOLES.perLine()),
    WEB_PITCH(ConnectionSchema.WEB_HOLES.pitch()),
    WEB_END(ConnectionSchema.WEB_HOLES.end()),
    WEB_EDGE(ConnectionSchema.WEB_HOLES.edge()),
    WEB_LINES(ConnectionSchema.WEB_HOLES.lines()),
    WEB_GAUGE(ConnectionSchema.WEB_HOLES.gauge()),
    WEB_STAGGER(ConnectionSchema.WEB_HOLES.stagger()),
    WEB_HOLES(ConnectionSchema.WEB_HOLES.listed()),
    THREADS_IN_PLANE(ConnectionSchema.THREADS_IN_PLANE),
    SHEAR_PLANES(ConnectionSchema.SHEAR_PLANES),
    HOLE_KIND(ConnectionSchema.HOLE_KIND),
    DRILLED(ConnectionSchema.DRILLED),
    HOLE_DIAMETER(ConnectionSchema.HOLE_DIAMETER),
    DEFORMATION_LIMITED(ConnectionSchema.DEFORMATION_LIMITED),
    PATHS(ConnectionSchema.PATHS),
    END_FINISH(ConnectionSchema.END_FINISH),
    SIDE_FINISH(ConnectionSchema.SIDE_FINISH),
    BARE_WEATHERING(ConnectionSchema.BARE_WEATHERING),
    CTS(ConnectionSchema.CTS),
    SPLICE(ConnectionSchema.SPLICE),
    SLIP_SURFACE(ConnectionSchema.SURFACE),
    FILLERS(ConnectionSchema.FILLERS),
    SERVICE_FORCE(ConnectionSchema.SERVICE_FORCE),
    SECOND_WELD_LENGTH(ConnectionSchema.SECOND_FILLET),
    TRANSVERSE_WELD(ConnectionSchema.TRANSVERSE),
    SLOT_WIDTH(ConnectionSchema.SLOT_WIDTH),
    GUSSET_STEEL(ConnectionSchema.GUSSET_STEEL.steel()),
    CT_CASE(ConnectionSchema.CT_CASE),
    OWN_EC(ConnectionSchema.OWN_EC),
    OWN_LC(ConnectionSchema.OWN_LC),
    OWN_CT(ConnectionSchema.OWN_CT),
    PIN_DIAMETER(ConnectionSchema.PIN_DIAMETER),
    PIN_HOLE(ConnectionSchema.PIN_HOLE),
    PIN_END(ConnectionSchema.PIN_END),
    PIN_TURNS(ConnectionSchema.PIN_TURNS),
    PIN_STEEL(ConnectionSchema.PIN_STEEL.steel()),
    FORK(ConnectionSchema.FORK_T),
    FORK_GAP(ConnectionSchema.FORK_GAP),
    TENSION_ONLY(MemberSchema.TENSION_ONLY),
    UNBRACED_Z(MemberSchema.UNBRACED_Z),
    CONNECTORS(MemberSchema.CONNECTORS),
    TRUSS(MemberSchema.TRUSS),
    COMPRESSION_LIMIT(MemberSchema.COMPRESSION_LIMIT_VALUE),
    COMPRESSION_LIMIT_REASON(MemberSchema.COMPRESSION_LIMIT_REASON),
    GUSSET_FREE_LENGTH(ConnectionSchema.GUSSET_FREE_LENGTH),
    GUSSET_SWAYS(ConnectionSchema.GUSSET_SWAYS),
    OWN_J(MemberSchema.TORSION_CONSTANT),
    OWN_CW(MemberSchema.WARPING_CONSTANT),
    OWN_WEB(MemberSchema.CLEAR_WEB),
    ROLLED(MemberSchema.ROLLED),
    TOE_TO_TOE(MemberSchema.TOE_TO_TOE),

    /** It lists the paths of the fields that customary detailing filled in. */
    ASSUMED(Format.TEXT),
    /** It counts all the bolts of one end, and is read into the bolts per line. */
    BOLT_COUNT(NONE),
    /** Each such column holds the characteristic force under the load case that its heading names. */
    CASE_FORCE(TypedUnit.KN),
    /** Each such column holds the design force under one combination. */
    COMBINED_FORCE(TypedUnit.KN),
    /** It says in a word whether the force is a tension or a compression. */
    SENSE(Format.TEXT),
    /** It holds the greatest compression with either sign, and is read into the force or the least force. */
    COMPRESSION(TypedUnit.KN),
    /** The next two are read from force tables alone. */
    CASE_TYPE(Format.TEXT),
    STATION(MM),
    /** Any number of columns can hold it, in any unit: it is only warned about. */
    BENDING(NONE),

    /** The column is known to be of no use, as the results in an export are. */
    IGNORE(Format.TEXT);

    /** These columns stand for a field of the member document. */
    public static final List<Column> FIELDS =
            Arrays.stream(values()).filter(column -> column.field != null).toList();

    /** A member list can have these columns. */
    public static final List<Column> OF_LISTS =
            Arrays.stream(values()).takeWhile(column -> column != CASE_TYPE).toList();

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

    @SuppressWarnings("ImmutableEnumChecker") // Nothing outside the schema's package can change a field.
    private final @Nullable Field<?> field;

    private final Format format;
    private final TypedUnit unit;

    Column(Field<?> field) {
        this(field, formatOf(field));
    }

    Column(Field<?> field, Format format) {
        this(field, format, field.unit());
    }

    Column(Format format) {
        this(null, format, NONE);
    }

    Column(TypedUnit unit) {
        this(null, Format.NUMBER, unit);
    }

    Column(@Nullable Field<?> field, Format format, TypedUnit unit) {
        this.field = field;
        this.format = format;
        this.unit = unit;
    }

    /** Returns the column to blame for an error at a path of the document, under this kind of connection. */
    public static Column blamedFor(String errorPath, String connection) {
        String path = errorPath.replace('[', '.').replace("]", "");
        List<Column> applying =
                FIELDS.stream().filter(column -> column.appliesTo(connection)).toList();
        return applying.stream()
                .filter(column -> isWithin(path, column.path()))
                .max(Comparator.comparingInt(column -> column.path().length()))
                .or(() -> applying.stream()
                        .filter(column -> isWithin(column.path(), path))
                        .findFirst())
                .or(() -> Keyed.find(new Column[] {QUANTITY, GROUP}, path))
                .orElse(MARK);
    }

    /** Call it only on one of {@link #FIELDS}. */
    public Field<?> field() {
        return Objects.requireNonNull(field, name());
    }

    /** Returns its place in the member document, or an empty text. */
    public String path() {
        return field == null ? "" : field.path();
    }

    public Format format() {
        return format;
    }

    /** Returns the unit that the member document uses for it. */
    public TypedUnit unit() {
        return unit;
    }

    public Message label() {
        return Message.of("spreadsheet.column." + key());
    }

    /** Returns the guide to what to write in its cells. */
    public Message explanation() {
        String own = "spreadsheet.explain." + key();
        boolean hasOwn = Messages.patterns(Language.ENGLISH).containsKey(own);
        String general = "spreadsheet.explain-format." + format.name().toLowerCase(Locale.ROOT);
        return Message.of(hasOwn ? own : general, CellWords.listOf(choices()));
    }

    /** Returns the heading as an export writes it. */
    public String heading(Language language) {
        return label().in(language) + (unit == NONE ? "" : " (" + unit.symbol() + ")");
    }

    /** Whether a table can have several columns of it. */
    public boolean repeats() {
        return this == IGNORE || this == BENDING || this == CASE_FORCE || this == COMBINED_FORCE;
    }

    /** Whether customary detailing can fill it in. */
    public boolean isDetail() {
        return field != null && AssumedFields.FIELDS.contains(field);
    }

    /** Whether it holds a force, or says what kind of force a row has and where. */
    public boolean isAboutForces() {
        return path().startsWith("demand") || (compareTo(BOLT_COUNT) > 0 && this != IGNORE);
    }

    /** Returns the key of the heading under which the mapper offers it. */
    public String topic() {
        if (compareTo(LENGTH) <= 0 || this == IGNORE) {
            return "main";
        }
        if (isAboutForces()) {
            return "forces";
        }
        boolean ofJoint = path().startsWith("connection") || this == BOLT_COUNT;
        if (!ofJoint) {
            return "member";
        }
        return isUsual() || this == BOLT_COUNT ? "connection" : "connection-more";
    }

    /** Whether a template has it, and an export even when no member uses it. */
    public boolean isUsual() {
        return (compareTo(LEAST_FORCE) <= 0 && this != GROUP)
                || this == UNBRACED_X
                || this == UNBRACED_Y
                || this == GUSSET_FREE_LENGTH;
    }

    /** Whether a member whose {@code connection.type} is this text can have a value in it. */
    public boolean appliesTo(String connection) {
        return field == null || field.existsIn(connection);
    }

    /** Returns the keys that a cell chooses among, which for actions are their categories. */
    List<String> choices() {
        if (this == ACTIONS) {
            return DemandSchema.CATEGORY.options();
        }
        return format == Format.CHOICE ? field().options() : List.of();
    }

    private static Format formatOf(Field<?> field) {
        return switch (field.type()) {
            case NUMBER, INTEGER -> Format.NUMBER;
            case FLAG -> Format.FLAG;
            case TEXT -> Format.TEXT;
            case CHOICE -> Format.CHOICE;
            case STEEL -> Format.STEEL;
            case BOLT_SIZE -> Format.BOLT;
            case COORDINATES -> Format.HOLES;
            case LIST, OBJECT -> throw new IllegalArgumentException(field.path() + " needs a format of its own");
        };
    }

    private static boolean isWithin(String inner, String outer) {
        return (inner + ".").startsWith(outer + ".");
    }
}
