package tirante.engine.nbr8800;

import java.util.List;
import java.util.function.Consumer;
import tirante.engine.joint.JointLayout;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.bolts.BoltedEnd;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.pins.PinnedEnd;
import tirante.engine.nbr8800.tension.NetRupture;
import tirante.engine.nbr8800.tension.PlainEnds;
import tirante.engine.nbr8800.welds.WeldedEnd;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;

/** Checks the member's end: in tension the net section there, and then the connection under each sign. */
final class EndConnection {

    private EndConnection() {}

    static JointLayout check(JointContext joint, ResolvedMember resolved) {
        SheetWriter sheet = joint.sheet();
        JointContext pulled = joint.under(Sign.TENSION);
        sheet.part(pulled == null ? Part.Topic.CONNECTION : Part.Topic.RUPTURE);
        sheet.figure(Item.Figure.JOINT);
        Connection connection = joint.connection();
        JointLayout layout = JointLayout.unbolted(joint.through(), List.of());
        switch (connection.type()) {
            case BOLTED -> layout = BoltedEnd.check(joint, (Bolted) connection, resolved.holes());
            case WELDED -> layout = JointLayout.unbolted(joint.through(), WeldedEnd.check(joint, (Welded) connection));
            case PIN ->
                inTensionOnly(joint, end -> PinnedEnd.check(end, (Connection.Pin) connection, resolved.pinSteel()));
            case THREADED -> inTensionOnly(joint, PlainEnds::checkThread);
            case BUTT -> wholeSection(joint, "note.butt-weld", "scope.other-part");
            case CONTINUOUS -> wholeSection(joint, "note.continuous", "scope.nodes");
            case UNKNOWN -> unknown(joint);
        }
        Symmetry.check(sheet, resolved);
        MinimumForce.check(joint);
        if (joint.under(Sign.COMPRESSION) != null && (connection instanceof Bolted || connection instanceof Welded)) {
            sheet.note("note.connection-advice");
            if (joint.edition().struts().onlyRecommendsSlenderness()) {
                sheet.unconfirmed("unconfirmed.connection-advice");
            }
        }
        return layout;
    }

    /** The rules give nothing for a pin or a thread in compression. */
    private static void inTensionOnly(JointContext joint, Consumer<JointContext> check) {
        JointContext pulled = joint.under(Sign.TENSION);
        if (pulled != null) {
            check.accept(pulled);
        }
        if (joint.under(Sign.COMPRESSION) != null) {
            joint.sheet()
                    .state(
                            CheckId.CONNECTION,
                            Status.NOT_CHECKED,
                            "",
                            "reason.end-in-compression",
                            joint.connection().type().label());
        }
    }

    private static void wholeSection(JointContext joint, String noteKey, String scopeKey) {
        JointContext pulled = joint.under(Sign.TENSION);
        if (pulled != null) {
            PlainEnds.checkWholeSection(pulled);
        }
        joint.sheet().part(Part.Topic.CONNECTION);
        joint.sheet().note(noteKey);
        joint.sheet().outOfScope(scopeKey);
    }

    private static void unknown(JointContext joint) {
        List<String> missing = List.of("connection");
        if (joint.under(Sign.TENSION) != null) {
            joint.sheet().notChecked(CheckId.NET_RUPTURE, NetRupture.CLAUSE, missing);
        }
        joint.sheet().part(Part.Topic.CONNECTION);
        joint.sheet().notChecked(CheckId.CONNECTION, "", missing);
    }
}
