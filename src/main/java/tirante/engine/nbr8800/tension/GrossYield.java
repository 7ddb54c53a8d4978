package tirante.engine.nbr8800.tension;

import static tirante.engine.nbr8800.context.Symbols.N_YIELD;

import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Part;

/** 5.2.2 a: yield of the gross section. */
public final class GrossYield {
    private GrossYield() {}

    public static void check(MemberContext member) {
        member.sheet().part(Part.Topic.YIELD);
        member.resist(
                CheckId.GROSS_YIELD,
                N_YIELD,
                member.ag().times(member.fy()),
                member.loading().yielding(),
                "5.2.2 a");
    }
}
