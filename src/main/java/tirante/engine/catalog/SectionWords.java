package tirante.engine.catalog;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words that people and programs call each series by. */
final class SectionWords {
    /** A plate is cut to any size, so these words never lead to a table. */
    static final Set<String> PLATE = Set.of("CH", "CHAPA", "CHAPAS", "PL", "PLATE", "#");

    private static final String TUBE = " HSS TUBO TUBOS TUBE TB TUB METALON";
    private static final String ROUND = " Ø REDONDA REDONDO RED CIRCULAR CIRC ROUND";
    private static final String BAR = " BARRA BAR FERRO";

    private static final Map<String, Set<SectionSeries>> BY_WORD = byWord();

    private SectionWords() {}

    /**
     * Returns the series that all the words may mean: {@code TUBO} is any tube, and {@code TUBO Ø} a round one. Spaces
     * and dots inside one word do not matter.
     */
    static Set<SectionSeries> series(List<String> words) {
        Set<SectionSeries> joined = BY_WORD.get(String.join("", words));
        if (joined != null) {
            return joined;
        }
        // A repeated letter, as in T T, is a pair and not a synonym.
        boolean distinct = !words.isEmpty() && Set.copyOf(words).size() == words.size();
        Set<SectionSeries> common = distinct ? EnumSet.allOf(SectionSeries.class) : EnumSet.noneOf(SectionSeries.class);
        words.forEach(word -> common.retainAll(BY_WORD.getOrDefault(word, Set.of())));
        return common;
    }

    private static String words(SectionSeries series) {
        return switch (series) {
            case L, L_UNEQUAL -> "L CANT CANTONEIRA CANTONEIRAS ANGLE ANGLES ∟ ∠ └ HFLEQ HFLUE CAE CAI EA UA RSA";
            case U -> "U C [ CHANNEL CHANNELS";
            case I -> "I S PS";
            case W, HP, CS, CVS, VS -> series.name();
            case T -> "T TE TEE";
            case TC, TC_WELDED -> "TC CHS CFCHS CHSCF HFCHS PIPE PD RO TRON TUBOCIRCULAR TUBOREDONDO" + TUBE + ROUND;
            case TQ, TQ_WELDED ->
                "TQ TR SHS RHS CFSHS SHSCF HFSHS CFRHS RHSCF HFRHS QRO TCAR TUBOQUADRADO QUADRADO QUAD SQUARE" + TUBE;
            case TR, TR_WELDED ->
                "TR RHS CFRHS RHSCF HFRHS RRO TREC TUBORETANGULAR RETANGULAR RET RECTANGULAR RECT" + TUBE;
            case BC -> "BC FB FL FLA FLT PLAT BARRACHATA FERROCHATO CHATA CHATO FLAT FLATBAR" + BAR;
            case BR -> "BR RB FR RD D ROD ROND TIRANTE BARRAREDONDA FERROREDONDO ROUNDBAR" + BAR + ROUND;
        };
    }

    private static Map<String, Set<SectionSeries>> byWord() {
        Map<String, Set<SectionSeries>> byWord = new HashMap<>();
        for (SectionSeries series : SectionSeries.values()) {
            for (String word : words(series).split(" ", -1)) {
                byWord.computeIfAbsent(word, key -> EnumSet.noneOf(SectionSeries.class))
                        .add(series);
            }
        }
        return byWord;
    }
}
