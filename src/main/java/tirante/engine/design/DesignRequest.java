package tirante.engine.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.member.Member;
import tirante.engine.member.MemberDraft;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.document.FieldReader;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Sign;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What is to be designed: a member document with a family for its section, or with sizes left out of its joint. */
public final class DesignRequest {
    static final String FAMILY = "family";
    private static final String LIMITS = "limits";
    private static final double NO_GAP = -1;
    private static final Pattern CHOICES = Pattern.compile("section\\..*|.*steel|connection\\.(type|splice)");

    private final Member given;
    private final Set<OpenSize> blanks;
    private final Profile arrangement;
    private final AxialDemand demand;
    private final boolean wholeFamily;
    private final DesignLimits limits;

    private DesignRequest(
            Member given,
            Set<OpenSize> blanks,
            Profile arrangement,
            AxialDemand demand,
            boolean wholeFamily,
            DesignLimits limits) {
        this.given = given;
        this.blanks = blanks;
        this.arrangement = arrangement;
        this.demand = demand;
        this.wholeFamily = wholeFamily;
        this.limits = limits;
    }

    /** Reads a design document, or throws an {@link InvalidInputException} with all that is wrong with it. */
    public static DesignRequest read(JsonNode document) {
        if (!(document.deepCopy() instanceof ObjectNode member)) {
            throw InvalidInputException.of("", "error.object");
        }
        List<FieldError> errors = new ArrayList<>();
        DesignLimits limits = new FieldReader(member, "", errors).object(LIMITS, DesignLimits::read);
        member.remove(LIMITS);
        boolean wholeFamily = member.path("section").hasNonNull(FAMILY);
        if (wholeFamily) {
            standInForFamily((ObjectNode) member.get("section"), errors);
        }
        Set<OpenSize> blanks = OpenSize.in(member);
        OpenSize.fill(member, blanks);
        MemberDraft draft = MemberDocument.draft(member);
        errors.addAll(draft.errors());
        // A member with no connection is at best incomplete, so none could be proposed.
        if (!member.hasNonNull("connection")) {
            errors.add(FieldError.of("connection", "design.error.no-connection"));
        }
        if (errors.stream().noneMatch(error -> error.field().equals("section.family"))) {
            errors.addAll(errorsOfChoice(member));
        }
        InvalidInputException.throwIfAny(errors.stream().distinct().toList());
        Member given = withGapStated(draft.complete());
        Profile arrangement = Catalog.resolve(given.section(), null);
        return new DesignRequest(
                given,
                blanks,
                arrangement,
                AxialDemand.of(given),
                wholeFamily,
                Objects.requireNonNullElse(limits, DesignLimits.NONE));
    }

    /** Moves a gap that came in the name, as in {@code 2L3X3X1/4X3/8}, to its own field, where it outlives that name. */
    public static Member withGapStated(Member member) {
        Section section = member.section();
        Profile named = Catalog.resolve(
                new Section(section.source(), section.overrides(), section.count(), null, section.toeToToe()), NO_GAP);
        if (!named.pair() || named.gap() == NO_GAP) {
            return member;
        }
        String name = named.designation();
        Section.Source source = name == null ? named.shape() : new Section.Catalogued(name, false);
        return member.withSection(new Section(source, section.overrides(), 2, named.gap(), section.toeToToe()));
    }

    public DesignRequest withLimits(DesignLimits other) {
        return new DesignRequest(given, blanks, arrangement, demand, wholeFamily, other);
    }

    /** Returns the same request for a member that is erected with pretension. */
    public DesignRequest pretensioned() {
        Span span = given.span();
        Span taut =
                new Span(span.length(), span.unbracedX(), span.unbracedY(), span.spacers(), true, null, span.strut());
        return new DesignRequest(given.withSpan(taut), blanks, arrangement, demand, wholeFamily, limits);
    }

    public DesignLimits limits() {
        return limits;
    }

    public Shape.Kind shape() {
        return arrangement.kind();
    }

    /** Returns the section as given, or a stand-in with the count and the gap of those to be tried. */
    public Profile arrangement() {
        return arrangement;
    }

    public AxialDemand demand() {
        return demand;
    }

    /** Returns the user's gusset, unless its thickness is left to the search. */
    public @Nullable Gusset fixedGusset() {
        return leaves(OpenSize.GUSSET_THICKNESS) ? null : given.connection().gusset();
    }

    /** The rules give nothing for a pin or a thread in compression. */
    public static boolean takesCompression(Connection end) {
        return !(end instanceof Connection.Pin || end instanceof Connection.Threaded);
    }

    /** Whether bolts or fillets join the member to a plate. */
    public boolean isLapped() {
        return given.connection() instanceof Bolted || given.connection() instanceof Welded;
    }

    /** Whether it is a single angle in compression that is held by one leg, for which the standard has its own rule. */
    public boolean isOneLegStrut() {
        return demand.has(Sign.COMPRESSION)
                && isLapped()
                && !arrangement.pair()
                && throughs().contains(ConnectedElements.LEG);
    }

    /** Whether the section is to be found too, and not only its joint. */
    public boolean wholeFamily() {
        return wholeFamily;
    }

    /** Returns the member as given. Its blanks, and its section when that is to be found, hold stand-ins. */
    public Member given() {
        return given;
    }

    public boolean leaves(OpenSize blank) {
        return blanks.contains(blank);
    }

    /** Returns the components to choose from when the section is to be found, lightest first. */
    public List<Profile> family() {
        return limits.family(shape(), given.steel());
    }

    /** Returns a component of the family as a section, single or paired as the request says. */
    public Section sectionOf(Profile component) {
        return inPlaceOf(given.section(), component);
    }

    private static Section inPlaceOf(Section arranged, Profile component) {
        boolean rotated = arranged.source() instanceof Section.Catalogued named && named.rotated();
        String name = component.designation();
        Section.Source source = name == null ? component.shape() : new Section.Catalogued(name, rotated);
        return arranged.withSource(source);
    }

    /** Returns a component as it would stand in the place of a section. Only a turned tube is looked up by its name. */
    public static Profile arranged(Profile component, Section like, int count, double gap) {
        if (like.source() instanceof Section.Catalogued named && named.rotated()) {
            return Catalog.resolve(inPlaceOf(like, component), gap);
        }
        Profile section = count == 2 ? component.arranged(Section.Overrides.NONE, count, gap) : component;
        return like.toeToToe() ? section.turnedToeToToe() : section;
    }

    /** Returns the elements to connect, in order of preference. */
    public List<ConnectedElements> throughs() {
        ConnectedElements through = given.connection().through();
        return through == null ? Customary.throughs(arrangement, limits.stock()) : List.of(through);
    }

    /** Returns what a document says for these elements. A plate has no choice, so it keeps what was given. */
    public @Nullable ConnectedElements written(ConnectedElements through) {
        return shape() == Shape.Kind.PLATE ? given.connection().through() : through;
    }

    private static void standInForFamily(ObjectNode section, List<FieldError> errors) {
        FieldReader fields = new FieldReader(section, "section", errors);
        Shape.Kind family = fields.choice(FAMILY, Shape.Kind.values());
        List<String> arrangement = List.of("count", "gap", "rotated", "toeToToe");
        section.remove(FAMILY);
        section.propertyNames().stream()
                .filter(name -> !arrangement.contains(name) && section.hasNonNull(name))
                .forEach(name -> fields.error(name, "design.error.not-with-family"));
        section.retain(arrangement);
        section.put(
                "catalog",
                Catalog.family(family == null ? Shape.Kind.ANGLE : family)
                        .get(0)
                        .designation());
    }

    /** Returns what the engine refuses at any size: unknown names, and a connection that the shape cannot have. */
    private static List<FieldError> errorsOfChoice(ObjectNode member) {
        boolean throughGiven = member.path("connection").hasNonNull("through");
        try {
            Nbr8800.check(member);
            return List.of();
        } catch (InvalidInputException invalid) {
            return invalid.errors().stream()
                    .filter(error -> CHOICES.matcher(error.field()).matches()
                            || (throughGiven && error.field().equals("connection.through")))
                    .toList();
        }
    }
}
