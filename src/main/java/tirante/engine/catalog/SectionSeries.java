package tirante.engine.catalog;

import java.util.Arrays;
import java.util.List;
import tirante.engine.member.Shape;

/** The product lines of the catalogue, each with what the figures of its designations measure. */
public enum SectionSeries {
    L(Shape.Kind.ANGLE, Role.WIDTH, Role.THICKNESS),
    U(Shape.Kind.CHANNEL, Role.WIDTH, Role.MASS),
    I(Shape.Kind.I, Role.WIDTH, Role.MASS),
    W(Shape.Kind.I, Role.WIDTH, Role.MASS),
    HP(Shape.Kind.I, Role.WIDTH, Role.MASS),
    T(Shape.Kind.TEE, Role.WIDTH, Role.THICKNESS),
    TC(Shape.Kind.ROUND_TUBE, Role.WIDTH, Role.THICKNESS),
    TQ(Shape.Kind.RECT_TUBE, Role.WIDTH, Role.THICKNESS),
    TR(Shape.Kind.RECT_TUBE, Role.WIDTH, Role.WIDTH, Role.THICKNESS),
    BC(Shape.Kind.PLATE, Role.WIDTH, Role.THICKNESS),
    BR(Shape.Kind.ROUND_BAR, Role.THICKNESS),
    L_UNEQUAL(Shape.Kind.ANGLE, Role.WIDTH, Role.WIDTH, Role.THICKNESS),
    CS(Shape.Kind.I, Role.WIDTH, Role.MASS),
    CVS(Shape.Kind.I, Role.WIDTH, Role.MASS),
    VS(Shape.Kind.I, Role.WIDTH, Role.MASS),
    TC_WELDED(Shape.Kind.ROUND_TUBE, Role.SIZE, Role.THICKNESS),
    TQ_WELDED(Shape.Kind.RECT_TUBE, Role.SIZE, Role.THICKNESS),
    TR_WELDED(Shape.Kind.RECT_TUBE, Role.SIZE, Role.SIZE, Role.THICKNESS);

    /** What a figure measures, which says how far people round it. */
    enum Role {
        WIDTH,
        /** A width in a series whose sizes lie less than a millimetre apart, so that it cannot be rounded. */
        SIZE,
        THICKNESS,
        MASS
    }

    private final Shape.Kind kind;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Role> roles;

    SectionSeries(Shape.Kind kind, Role... roles) {
        this.kind = kind;
        this.roles = List.of(roles);
    }

    public static List<SectionSeries> of(Shape.Kind kind) {
        return Arrays.stream(values()).filter(series -> series.kind == kind).toList();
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

    /** Returns the letters that its designations start with. */
    String letters() {
        int qualifier = name().indexOf('_');
        return qualifier < 0 ? name() : name().substring(0, qualifier);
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
