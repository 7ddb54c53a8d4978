package tirante.engine.catalog;

import java.util.Arrays;
import java.util.List;
import tirante.engine.member.Shape;

/** The product lines of the catalogue, each with the words that people call it by and what its names' figures are. */
public enum SectionSeries {
    L(Shape.Kind.ANGLE, "L CANT CANTONEIRA CANTONEIRAS ANGLE ANGLES ∟ ∠", Role.WIDTH, Role.THICKNESS),
    U(Shape.Kind.CHANNEL, "U C [ CHANNEL CHANNELS", Role.WIDTH, Role.MASS),
    I(Shape.Kind.I, "I", Role.WIDTH, Role.MASS),
    W(Shape.Kind.I, "W", Role.WIDTH, Role.MASS),
    HP(Shape.Kind.I, "HP", Role.WIDTH, Role.MASS),
    T(Shape.Kind.TEE, "T TE TEE", Role.WIDTH, Role.THICKNESS),
    TC(
            Shape.Kind.ROUND_TUBE,
            "TC CHS HSS TUBO TUBE TB TUBOCIRCULAR TUBOREDONDO TUBOØ TCØ Ø",
            Role.WIDTH,
            Role.THICKNESS),
    TQ(Shape.Kind.RECT_TUBE, "TQ TR SHS RHS HSS TUBO TUBE TB TUBOQUADRADO", Role.WIDTH, Role.THICKNESS),
    TR(Shape.Kind.RECT_TUBE, "TR RHS HSS TUBO TUBE TB TUBORETANGULAR", Role.WIDTH, Role.WIDTH, Role.THICKNESS),
    BC(Shape.Kind.PLATE, "BC FB FL BARRACHATA FERROCHATO CHATA FLAT FLATBAR", Role.WIDTH, Role.THICKNESS),
    BR(
            Shape.Kind.ROUND_BAR,
            "BR RB FR BARRAREDONDA FERROREDONDO REDONDA REDONDO ROD ROUNDBAR BRØ BARRAØ BARRAREDONDAØ Ø",
            Role.THICKNESS),
    L_UNEQUAL(Shape.Kind.ANGLE, L.words, Role.WIDTH, Role.WIDTH, Role.THICKNESS),
    CS(Shape.Kind.I, "CS", Role.WIDTH, Role.MASS, Role.WIDTH),
    CVS(Shape.Kind.I, "CVS", Role.WIDTH, Role.MASS, Role.WIDTH),
    VS(Shape.Kind.I, "VS", Role.WIDTH, Role.MASS, Role.WIDTH),
    TC_WELDED(Shape.Kind.ROUND_TUBE, TC.words, Role.SIZE, Role.THICKNESS),
    TQ_WELDED(Shape.Kind.RECT_TUBE, TQ.words, Role.SIZE, Role.THICKNESS),
    TR_WELDED(Shape.Kind.RECT_TUBE, TR.words, Role.SIZE, Role.SIZE, Role.THICKNESS);

    /** What a figure measures, which says how far people round it. */
    enum Role {
        WIDTH,
        /** A width in a series whose sizes lie less than a millimetre apart, so that it cannot be rounded. */
        SIZE,
        THICKNESS,
        MASS
    }

    private final Shape.Kind kind;
    private final String words;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Role> roles;

    SectionSeries(Shape.Kind kind, String words, Role... roles) {
        this.kind = kind;
        this.words = " " + words + " ";
        this.roles = List.of(roles);
    }

    public static List<SectionSeries> of(Shape.Kind kind) {
        return Arrays.stream(values()).filter(series -> series.kind == kind).toList();
    }

    /** Returns the series that a word in capitals, without spaces, may mean. */
    static List<SectionSeries> called(String word) {
        return Arrays.stream(values())
                .filter(series -> !word.isEmpty() && series.words.contains(" " + word + " "))
                .toList();
    }

    public Shape.Kind kind() {
        return kind;
    }

    /**
     * Whether it belongs to its shape's {@link Catalog#family}. The others are made to order or of unconfirmed supply,
     * so a search takes them only when asked, and a name means one of them only when it fits no standard series.
     */
    public boolean standard() {
        return this != L_UNEQUAL && !welded();
    }

    /** Whether it is an I built of three plates, or a tube with a seam. */
    public boolean welded() {
        return switch (this) {
            case CS, CVS, VS, TC_WELDED, TQ_WELDED, TR_WELDED -> true;
            case L, L_UNEQUAL, U, I, W, HP, T, TC, TQ, TR, BC, BR -> false;
        };
    }

    List<Role> roles() {
        return roles;
    }

    /** Whether its two sides are equal, so that a name may give the side once or twice. */
    boolean equalSided() {
        return this == L || this == T || this == TQ || this == TQ_WELDED;
    }

    /** Whether its two sides differ, so that a name with the shorter one first means the row turned. */
    boolean turns() {
        return this == L_UNEQUAL || this == TR || this == TR_WELDED;
    }
}
