package tirante.engine.nbr8800;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import tirante.engine.member.RuleSet;
import tirante.engine.member.load.Action;

class ActionEnvelopeTest {
    private static final List<Action> ACTIONS = List.of(
            new Action("G", Action.Category.STEEL, new Action.Point(10), null, null),
            new Action("V", Action.Category.WIND, new Action.Point(-30), null, null));

    @Test
    void givesBothEndsWithTheActionThatLeads() {
        ActionEnvelope ultimate = ActionEnvelope.ultimate(RuleSet.NBR_2024, ACTIONS);
        assertThat(ultimate.greatest()).isEqualTo(new ActionEnvelope.Extreme(12.5, null));
        assertThat(ultimate.least().value()).isCloseTo(10 - 42, within(1e-9));
        assertThat(ActionEnvelope.service(RuleSet.NBR_2024, ACTIONS).least())
                .isEqualTo(new ActionEnvelope.Extreme(-20, "V"));
    }
}
