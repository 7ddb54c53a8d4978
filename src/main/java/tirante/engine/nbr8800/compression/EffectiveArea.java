package tirante.engine.nbr8800.compression;

import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.one;
import static tirante.engine.nbr8800.compression.StrutSymbols.*;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.text.Message;

/** 5.3.4 of 2024: the area that still works when slender parts have buckled, at the stress of overall buckling. */
final class EffectiveArea {

    private EffectiveArea() {}

    static Variable write(MemberContext member, LocalBuckling local, Variable chi) {
        SheetWriter sheet = member.sheet();
        sheet.heading(Message.of("heading.local-buckling"));
        Term share = local.roundTubeShare();
        if (share != null) {
            return sheet.step(AEF, share.times(member.ag()), "5.3.4.3");
        }
        List<Term> losses = new ArrayList<>();
        local.forEachPlate(plate -> {
            Variable width = effectiveWidth(member, plate, chi);
            if (width == null) {
                sheet.note("note.fully-effective");
            } else {
                losses.add(plate.loss(width));
            }
        });
        Term area = member.ag();
        for (Term loss : losses) {
            area = area.minus(loss);
        }
        return sheet.step(AEF, area, "5.3.4.1");
    }

    /** Returns null when the whole width works. */
    private static @Nullable Variable effectiveWidth(MemberContext member, LocalBuckling.Plate plate, Variable chi) {
        SheetWriter sheet = member.sheet();
        int index = plate.index();
        // Since χ is at most 1, a part within the table's limit needs no further line.
        if (Tolerance.atMost(plate.ratio().value(), plate.limit().value())) {
            return null;
        }
        Variable limit =
                sheet.step(RATIO_AT_STRESS.numbered(index), plate.limit().over(chi.root()), "5.3.4.2");
        if (Tolerance.atMost(plate.ratio().value(), limit.value())) {
            return null;
        }
        Term relative = number(plate.group().c2).times(plate.limit()).over(plate.ratio());
        Variable stress =
                sheet.step(SIGMA_EL.numbered(index), relative.squared().times(member.fy()));
        Variable rho = sheet.step(
                RHO.numbered(index), stress.over(chi.times(member.fy())).root());
        Term width = plate.width()
                .times(one().minus(number(plate.group().c1).times(rho)))
                .times(rho);
        boolean capped = width.value() > plate.width().value();
        Variable effective =
                sheet.step(EFFECTIVE_WIDTH.numbered(index), capped ? min(width, plate.width()) : width, "5.3.4.2");
        if (capped) {
            sheet.choice("choice.width-capped");
        }
        return effective;
    }
}
