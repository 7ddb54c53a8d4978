package tirante.engine.catalog;

import java.util.Arrays;
import java.util.List;

/** The tables of the catalogue, each with the words that people call it by and what its designation's figures are. */
enum SectionSeries {
    L("L CANT CANTONEIRA CANTONEIRAS ANGLE ANGLES ∟ ∠", Role.WIDTH, Role.THICKNESS),
    U("U C [ CHANNEL CHANNELS", Role.WIDTH, Role.MASS),
    I("I", Role.WIDTH, Role.MASS),
    W("W", Role.WIDTH, Role.MASS),
    HP("HP", Role.WIDTH, Role.MASS),
    T("T TE TEE", Role.WIDTH, Role.THICKNESS),
    TC("TC CHS HSS TUBO TUBE TB TUBOCIRCULAR TUBOREDONDO TUBOØ TCØ Ø", Role.WIDTH, Role.THICKNESS),
    TQ("TQ TR SHS RHS HSS TUBO TUBE TB TUBOQUADRADO", Role.WIDTH, Role.THICKNESS),
    TR("TR RHS HSS TUBO TUBE TB TUBORETANGULAR", Role.WIDTH, Role.WIDTH, Role.THICKNESS),
    BC("BC FB FL BARRACHATA FERROCHATO CHATA FLAT FLATBAR", Role.WIDTH, Role.THICKNESS),
    BR("BR RB FR BARRAREDONDA FERROREDONDO REDONDA REDONDO ROD ROUNDBAR BRØ BARRAØ BARRAREDONDAØ Ø", Role.THICKNESS);

    /** What a figure measures, which says how far people round it. */
    enum Role {
        WIDTH,
        THICKNESS,
        MASS
    }

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Role> roles;

    SectionSeries(String words, Role... roles) {
        this.words = " " + words + " ";
        this.roles = List.of(roles);
    }

    /** Returns the series that a word in capitals, without spaces, may mean. */
    static List<SectionSeries> called(String word) {
        return Arrays.stream(values())
                .filter(series -> series.words.contains(" " + word + " "))
                .toList();
    }

    List<Role> roles() {
        return roles;
    }

    /** Whether its two sides are equal, so that a name may give the side once or twice. */
    boolean equalSided() {
        return this == L || this == T || this == TQ;
    }
}
