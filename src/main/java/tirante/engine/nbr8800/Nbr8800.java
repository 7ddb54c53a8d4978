package tirante.engine.nbr8800;

import java.util.List;
import tirante.engine.joint.JointLayout;
import tirante.engine.joint.RupturePath;
import tirante.engine.member.Member;
import tirante.engine.member.MemberDraft;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.actions.DesignForce;
import tirante.engine.nbr8800.bolts.BoltedEnd;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.context.Loading;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.nbr8800.pins.PinnedEnd;
import tirante.engine.nbr8800.tension.GrossYield;
import tirante.engine.nbr8800.tension.Openings;
import tirante.engine.nbr8800.tension.PlainEnds;
import tirante.engine.nbr8800.tension.Slenderness;
import tirante.engine.nbr8800.welds.WeldedEnd;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;

/** The one entry point to the standard, which checks a member and its end connection. */
public final class Nbr8800 {
    /** Raise this whenever a result may change, so that stored summaries are computed again. */
    public static final int VERSION = 3;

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
        Loading tension = DesignForce.write(sheet, member.demand(), edition.loads());
        MemberContext bar =
                new MemberContext(sheet, edition, resolved.profile(), data.ag(), data.fy(), data.fu(), tension);

        Slenderness.check(bar, member.span());
        GrossYield.check(bar);
        JointLayout joint = checkJoint(
                new JointContext(
                        bar,
                        member.connection(),
                        resolved.through(),
                        data.gusset(),
                        resolved.plateSteel(),
                        member.role()),
                resolved);
        // Openings are the member's own, but their lines follow those of the net section at the joint.
        List<RupturePath> openingPaths = Openings.check(bar, member.openings());

        return new Calculation(
                member,
                resolved.profile(),
                resolved.steel(),
                sheet.finish(tension.greatestValue()),
                joint,
                openingPaths);
    }

    /** Checks the net section at the member's end, and then the connection. */
    private static JointLayout checkJoint(JointContext joint, ResolvedMember resolved) {
        joint.sheet().part(Part.Topic.RUPTURE);
        joint.sheet().figure(Item.Figure.JOINT);
        Connection connection = joint.connection();
        JointLayout layout = JointLayout.unbolted(joint.through(), List.of());
        switch (connection.type()) {
            case BOLTED -> layout = BoltedEnd.check(joint, (Bolted) connection, resolved.holes());
            case WELDED -> layout = JointLayout.unbolted(joint.through(), WeldedEnd.check(joint, (Welded) connection));
            case PIN -> PinnedEnd.check(joint, (Connection.Pin) connection, resolved.pinSteel());
            case BUTT -> PlainEnds.checkButtWeld(joint);
            case THREADED -> PlainEnds.checkThread(joint);
        }
        Symmetry.check(joint.sheet(), resolved);
        MinimumForce.check(joint);
        return layout;
    }
}
