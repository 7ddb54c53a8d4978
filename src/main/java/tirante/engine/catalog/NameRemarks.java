package tirante.engine.catalog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Shape;

/**
 * What a name says besides its letters and figures.
 *
 * @param rest the name without these remarks
 * @param web 1 or 2 for the trade's "1ª alma" and "2ª alma" of a channel or an I, and otherwise 0
 * @param welded whether the name says welded or seamless, if it says either
 * @param flange the width that tells two welded shapes of one name apart
 * @param longLegs whether a pair of angles has its long or its short legs back to back, if the name says
 * @param gap of a pair, where a word introduces it
 */
record NameRemarks(
        String rest,
        int web,
        @Nullable Boolean welded,
        @Nullable Double flange,
        @Nullable Boolean longLegs,
        @Nullable String gap) {
    private static final Pattern WEB = Pattern.compile("[ X,(-]*([12]) ?[AO°]?\\.? ?ALMA\\)?$");
    private static final Pattern SEAM =
            Pattern.compile("[ ,(-]*(?:ERW|(?:COM|C/) ?COSTURA|C/C|(?<=[\\d ])CC$|SOLDAD[AO]|WELDED)\\)?");
    private static final Pattern NO_SEAM =
            Pattern.compile("[ ,(-]*(?:(?:SEM|S/) ?COSTURA|S/C|(?<=[\\d ])SC$|SEAMLESS|SMLS)\\)?");
    private static final Pattern FLANGE = Pattern.compile("[ ,(-]*BF ?=? ?(\\d{2,4})\\)?$");
    private static final Pattern LEGS = Pattern.compile("[ ,(-]*([LS])LBB\\)?");
    private static final Pattern GAP =
            Pattern.compile("[ ,(-]*(?:GAP|FOLGA|AFASTAMENTO|AFAST\\.?) ?[=:]? ?(\\d[^)]*)\\)?$");

    static NameRemarks of(String name) {
        StringBuilder rest = new StringBuilder(name);
        String gap = cut(rest, GAP);
        String legs = cut(rest, LEGS);
        String flange = cut(rest, FLANGE);
        String web = cut(rest, WEB);
        Boolean welded = null;
        if (cut(rest, SEAM) != null || name.startsWith("PS")) {
            welded = true;
        } else if (cut(rest, NO_SEAM) != null) {
            welded = false;
        }
        return new NameRemarks(
                rest.toString().strip(),
                web == null ? 0 : Integer.parseInt(web),
                welded,
                flange == null ? null : Double.valueOf(flange),
                legs == null ? null : legs.equals("L"),
                gap);
    }

    boolean allow(CatalogEntry entry) {
        Shape.Kind kind = entry.series().kind();
        // Of any other shape, "welded" describes the joint.
        boolean madeEitherWay = kind == Shape.Kind.I || kind.isTube();
        return (welded == null || !madeEitherWay || welded == entry.series().welded())
                && (flange == null
                        || flange.equals(entry.profile().shape().dimensions().get("bf")));
    }

    /** Removes a remark, and returns its group if it has one. */
    private static @Nullable String cut(StringBuilder name, Pattern remark) {
        Matcher found = remark.matcher(name.toString());
        if (!found.find()) {
            return null;
        }
        name.delete(found.start(), found.end());
        return found.group(found.groupCount());
    }
}
