package tirante.nbr8800;

import static tirante.nbr8800.Symbols.*;

import java.util.List;
import tirante.formula.CheckId;
import tirante.formula.Part;
import tirante.formula.SheetWriter;
import tirante.member.Bolted;
import tirante.member.Connection;
import tirante.member.Member;
import tirante.member.MemberDraft;
import tirante.member.Welded;
import tirante.member.document.MemberDocument;
import tirante.nbr8800.edition.Edition;
import tools.jackson.databind.JsonNode;

/** The engine: checks a tension member and its end connection. */
public final class Nbr8800 {
    /** Grows whenever a result may change, so that stored summaries are computed again. */
    public static final int VERSION = 2;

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

    static Calculation check(MemberDraft draft, Edition edition) {
        Resolved resolved = Resolved.of(draft, edition);
        Member member = resolved.member();
        SheetWriter sheet = new SheetWriter();
        Tie tie = MemberData.write(sheet, resolved, edition);

        sheet.part(Part.Topic.SLENDERNESS);
        Slenderness.check(tie);

        sheet.part(Part.Topic.YIELD);
        tie.resist(CheckId.GROSS_YIELD, N_YIELD, tie.ag().times(tie.fy()), tie.yielding(), "5.2.2 a");

        List<RupturePath> paths = List.of();
        List<Block> blocks = List.of();
        Connection connection = member.connection();
        if (connection instanceof Bolted bolted) {
            BoltedEnd end = new BoltedEnd(tie, bolted, resolved.holes());
            paths = end.checkRupture();
            blocks = end.checkConnection();
        } else if (connection instanceof Welded welded) {
            WeldedEnd.check(tie, welded);
        } else if (connection instanceof Connection.Pin pin) {
            PinnedEnd.check(tie, pin, resolved.pinSteel());
        } else if (connection instanceof Connection.Butt) {
            PlainEnds.checkButtWeld(tie);
        } else {
            PlainEnds.checkThread(tie);
        }
        if (connection instanceof Bolted || connection instanceof Welded) {
            MinimumForce.check(tie);
        }

        sheet.part(Part.Topic.RUPTURE);
        List<RupturePath> openingPaths = Openings.check(tie);

        return new Calculation(
                member,
                resolved.profile(),
                resolved.steel(),
                resolved.through(),
                sheet.finish(tie.loading().greatestValue()),
                resolved.holes(),
                paths,
                blocks,
                openingPaths);
    }
}
