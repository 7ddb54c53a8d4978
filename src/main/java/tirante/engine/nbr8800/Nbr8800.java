package tirante.engine.nbr8800;

import java.util.EnumMap;
import java.util.List;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.JointLayout;
import tirante.engine.joint.RupturePath;
import tirante.engine.member.Member;
import tirante.engine.member.MemberDraft;
import tirante.engine.member.Span;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.actions.DesignForce;
import tirante.engine.nbr8800.compression.Strut;
import tirante.engine.nbr8800.compression.StrutOpenings;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.context.Loading;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.nbr8800.tension.GrossYield;
import tirante.engine.nbr8800.tension.Openings;
import tirante.engine.nbr8800.tension.Slenderness;
import tirante.engine.section.Buckling;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;

/** The one entry point to the standard, which checks a member and its end connection. */
public final class Nbr8800 {
    /** Raise this whenever a result may change, so that stored summaries are computed again. */
    public static final int VERSION = 4;

    private Nbr8800() {}

    /** Checks a member document, or throws an {@link InvalidInputException} with all that is wrong with it. */
    public static Calculation check(JsonNode document) {
        MemberDraft draft = MemberDocument.draft(document);
        return check(draft, Edition.of(draft.rules()));
    }

    /** Checks a member, or throws an {@link InvalidInputException} when its names or geometry cannot exist. */
    public static Calculation check(Member member) {
        return check(MemberDraft.of(member), Edition.of(member.rules()));
    }

    public static Calculation check(MemberDraft draft, Edition edition) {
        ResolvedMember resolved = ResolvedMember.of(draft, edition);
        Member member = resolved.member();
        SheetWriter sheet = new SheetWriter();
        MemberData data = MemberData.write(sheet, resolved, edition);
        Span span = member.span();
        List<Loading> loadings = DesignForce.write(
                sheet, member.demand(), edition.loads(), span.strut().tensionOnly());
        MemberContext bar =
                new MemberContext(sheet, edition, resolved.profile(), data.ag(), data.fy(), data.fu(), loadings.get(0));
        JointContext end = new JointContext(
                bar,
                loadings,
                member.connection(),
                resolved.through(),
                data.gusset(),
                resolved.plateSteel(),
                member.role(),
                new EnumMap<>(CheckId.class));
        JointContext pulled = end.under(Sign.TENSION);
        JointContext pushed = end.under(Sign.COMPRESSION);

        Variable slenderness = null;
        if (pulled != null) {
            slenderness = Slenderness.check(pulled.member(), span);
            if (pushed == null) {
                Slenderness.checkComponents(pulled.member(), span);
            }
            GrossYield.check(pulled.member());
        }
        Buckling buckling = pushed == null
                ? null
                : Strut.check(pushed.member(), span, resolved.strutEnd(), pulled != null, slenderness);
        JointLayout joint = EndConnection.check(end, resolved);
        // Openings are the member's own, but their lines follow those of the net section at the joint.
        List<RupturePath> openingPaths =
                pulled == null ? List.of() : Openings.check(pulled.member(), member.openings());
        if (pushed != null) {
            StrutOpenings.check(pushed.member(), member.openings());
        }
        Sheet finished = sheet.finish(loadings.get(0).signedGreatest());
        return new Calculation(
                member,
                resolved.profile(),
                resolved.steel(),
                resolved.plateSteel(),
                finished,
                joint,
                openingPaths,
                buckling);
    }
}
