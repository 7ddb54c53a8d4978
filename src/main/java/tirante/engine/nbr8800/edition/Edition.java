package tirante.engine.nbr8800.edition;

import tirante.engine.member.RuleSet;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** Everything that differs between the rule sets. The clauses ask this type, and never which edition they run under. */
public record Edition(
        CtEdition ct,
        HoleTable holes,
        BoltStrength bolts,
        EdgeTable edges,
        SlipRules slip,
        LongJoint longJoint,
        LoadFactors loads,
        WeldSizes welds,
        SteelLimits steels,
        StrutRules struts) {

    private static final Edition OF_2024 = new Edition(
            CtEdition.OF_2024,
            HoleTable.OF_2024,
            BoltStrength.OF_2024,
            EdgeTable.OF_2024,
            SlipRules.OF_2024,
            LongJoint.OF_2024,
            LoadFactors.OF_2024,
            WeldSizes.OF_2024,
            SteelLimits.OF_2024,
            StrutRules.OF_2024);
    private static final Edition OF_2008 = new Edition(
            CtEdition.OF_2008,
            HoleTable.OF_2008,
            BoltStrength.OF_2008,
            EdgeTable.OF_2008,
            SlipRules.OF_2008,
            LongJoint.OF_2008,
            LoadFactors.OF_2008,
            WeldSizes.OF_2008,
            SteelLimits.OF_2008,
            StrutRules.OF_2008);
    private static final Edition OF_COURSE = new Edition(
            CtEdition.OF_2024,
            HoleTable.OF_2008,
            BoltStrength.OF_COURSE,
            EdgeTable.OF_2008,
            SlipRules.OF_2008,
            LongJoint.OF_2008,
            LoadFactors.OF_2024,
            WeldSizes.OF_2024,
            SteelLimits.OF_2024,
            StrutRules.OF_2024);

    /** One of the rules that changed between the editions. */
    public enum Rule implements Keyed {
        CT,
        HOLES,
        BOLT_STRENGTH,
        EDGES,
        SLIP,
        LONG_JOINT,
        LOAD_FACTORS,
        WELD_SIZES,
        STEEL_LIMITS,
        COMPRESSION;

        public Message label() {
            return Message.of("rule." + key());
        }

        /** Returns what each edition says on this rule. */
        public Message change() {
            return Message.of("rule." + key() + ".change");
        }
    }

    /** The edition whose 5.2.5 gives Ct. */
    public enum CtEdition {
        OF_2024,
        OF_2008
    }

    public static Edition of(RuleSet rules) {
        return switch (rules) {
            case NBR_2024 -> OF_2024;
            case NBR_2008 -> OF_2008;
            case COURSE -> OF_COURSE;
        };
    }

    /** Returns this edition with one rule taken from another, to find which rule causes a difference. */
    public Edition borrowing(Rule rule, Edition other) {
        return new Edition(
                rule == Rule.CT ? other.ct : ct,
                rule == Rule.HOLES ? other.holes : holes,
                rule == Rule.BOLT_STRENGTH ? other.bolts : bolts,
                rule == Rule.EDGES ? other.edges : edges,
                rule == Rule.SLIP ? other.slip : slip,
                rule == Rule.LONG_JOINT ? other.longJoint : longJoint,
                rule == Rule.LOAD_FACTORS ? other.loads : loads,
                rule == Rule.WELD_SIZES ? other.welds : welds,
                rule == Rule.STEEL_LIMITS ? other.steels : steels,
                rule == Rule.COMPRESSION ? other.struts : struts);
    }
}
