package tirante.engine.nbr8800.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.nbr8800.tension.GrossYield;
import tirante.engine.nbr8800.tension.Slenderness;
import tirante.engine.section.Profile;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Verdict;

class MemberContextTest {
    /** PL 100 x 10 in A36, with no joint, under 100 kN of one sign. */
    private static MemberContext bar(Sign sign) {
        return new MemberContext(
                new SheetWriter(),
                Edition.of(RuleSet.NBR_2024),
                Profile.computed(null, new Shape.Plate(100, 10)),
                Symbols.AG.of(1000),
                Symbols.FY.of(250),
                Symbols.FU.of(400),
                Loading.of(sign, Symbols.N_SD.of(100_000), Demand.Combination.NORMAL));
    }

    @Test
    void theMembersOwnChecksNeedNoJoint() {
        MemberContext bar = bar(Sign.TENSION);
        Slenderness.check(bar, new Span(800.0, null, null, null, false, null, Span.StrutOptions.DEFAULT));
        GrossYield.check(bar);

        Sheet sheet = bar.sheet().finish(bar.loading().signedGreatest());
        assertThat(sheet.verdict()).isEqualTo(Verdict.PASS);
        assertThat(sheet.utilisation()).isEqualTo(100_000 / (250_000 / 1.10));
        assertThat(sheet.checks()).hasSize(2).allMatch(check -> check.id().subject() == CheckId.Subject.MEMBER);
    }

    @Test
    void aCheckOfTensionCannotBeMadeInCompression() {
        assertThatIllegalArgumentException().isThrownBy(() -> GrossYield.check(bar(Sign.COMPRESSION)));
    }
}
