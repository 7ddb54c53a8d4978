package tirante.engine.nbr8800.gusset;

import java.util.List;
import tirante.engine.joint.GussetLap;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.text.Message;

/** Opens the gusset's checks with its drawing, and with what they take for granted about its place. */
public final class GussetAssumptions {

    private GussetAssumptions() {}

    public static void write(SheetWriter sheet, List<GussetLap> laps) {
        sheet.heading(Message.of("heading.gusset"));
        sheet.figure(Item.Figure.GUSSET);
        int plates = 0;
        for (GussetLap lap : laps) {
            plates += lap.plates();
        }
        if (plates > 1) {
            sheet.assumed(plates == 2 ? "assumed.two-gussets" : "assumed.three-gussets");
        }
        sheet.assumed(laps.get(0).holes() == null ? "assumed.centred-on-fillets" : "assumed.centred-on-bolts");
    }
}
