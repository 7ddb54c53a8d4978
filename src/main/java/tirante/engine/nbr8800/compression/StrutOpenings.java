package tirante.engine.nbr8800.compression;

import java.util.List;
import java.util.Objects;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Opening;
import tirante.engine.nbr8800.context.LimitState;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.nbr8800.tension.Openings;
import tirante.engine.section.Profile;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;

/** Bolt holes do not weaken a strut, but the rules are silent on openings that no bolt fills. */
public final class StrutOpenings {
    /** Openings that take up to this share of their element's width are no worse than bolt holes. */
    private static final double SMALL = 0.25;

    private StrutOpenings() {}

    public static void check(MemberContext member, List<Opening> openings) {
        if (openings.isEmpty()) {
            return;
        }
        SheetWriter sheet = member.sheet();
        sheet.part(Part.Topic.COMPRESSION);
        sheet.heading(CheckId.STRUT_OPENINGS);
        if (sheet.statusOf(CheckId.OPENING_RUPTURE) == null) {
            sheet.figure(Item.Figure.OPENINGS);
        }
        LimitState state = member.loading().yielding();
        Variable left = Openings.netArea(member, openings);
        Variable squash = StrutSymbols.N_PL_RD.of(
                left.times(member.fy()).over(state.gamma()).value());
        if (!openings.stream().allMatch(opening -> isSmall(member.profile(), opening, openings))) {
            sheet.state(CheckId.STRUT_OPENINGS, Status.NOT_CHECKED, "", "reason.large-openings");
        } else if (!Tolerance.atMost(Objects.requireNonNull(state.force()).value(), squash.value())) {
            sheet.state(CheckId.STRUT_OPENINGS, Status.NOT_CHECKED, "", "reason.openings-yield", left, squash);
        } else {
            sheet.state(CheckId.STRUT_OPENINGS, Status.WARNING, "", "reason.small-openings");
        }
    }

    /** A tube's element is its wall unrolled, so each opening in it is also held against the diameter. */
    private static boolean isSmall(Profile profile, Opening opening, List<Opening> all) {
        double most = SMALL
                * profile.geometry().opened(opening.inFlanges()).orElseThrow().width();
        return opening.cutWith(all).stream().mapToDouble(Opening::width).sum() <= most
                && (!profile.kind().isTube() || opening.width() <= most / Math.PI);
    }
}
