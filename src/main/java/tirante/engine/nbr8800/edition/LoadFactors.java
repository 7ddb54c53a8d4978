package tirante.engine.nbr8800.edition;

import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;

/** The factors on actions. */
public enum LoadFactors {
    OF_2024,
    OF_2008;

    /** Returns γg or γq of an unfavourable action. */
    public double gamma(Action.Category category, Demand.Combination combination) {
        return switch (category) {
            case STEEL -> pick(combination, 1.25, 1.15, 1.10);
            case PRECAST -> pick(combination, 1.30, 1.20, 1.15);
            case INDUSTRIALISED ->
                gamma(this == OF_2008 ? Action.Category.CAST_IN_PLACE : Action.Category.PRECAST, combination);
            case CAST_IN_PLACE -> pick(combination, 1.35, 1.25, 1.15);
            case INDUSTRIALISED_WITH_ADDITIONS -> pick(combination, 1.40, 1.30, 1.20);
            case GENERAL -> pick(combination, 1.50, 1.40, 1.30);
            case EQUIPMENT -> gamma(this == OF_2008 ? Action.Category.GENERAL : Action.Category.STEEL, combination);
            case INDIRECT -> pick(combination, 1.20, 1.20, 0);
            case RESIDENTIAL, COMMERCIAL, STORAGE, ROOF, FOOTBRIDGE, CRANE -> pick(combination, 1.50, 1.30, 1.00);
            case WIND -> pick(combination, 1.40, 1.20, 1.00);
            case TEMPERATURE -> pick(combination, 1.20, 1.00, 1.00);
            case CONSTRUCTION -> 1.30;
            case EXCEPTIONAL -> 1.00;
        };
    }

    /** Whether the factors of this category have one source or none. */
    public boolean isUnconfirmed(Action.Category category) {
        return category == Action.Category.FOOTBRIDGE
                || category == Action.Category.CONSTRUCTION
                || category == Action.Category.INDUSTRIALISED_WITH_ADDITIONS
                || (category == Action.Category.INDUSTRIALISED && this == OF_2008);
    }

    /** Returns ψ0, the share of a variable action that does not lead an ultimate combination. */
    public static double psi0(Action.Category category) {
        return switch (category) {
            case RESIDENTIAL -> 0.5;
            case COMMERCIAL -> 0.7;
            case STORAGE, ROOF -> 0.8;
            case FOOTBRIDGE, WIND, TEMPERATURE -> 0.6;
            case CRANE, CONSTRUCTION -> 1.0;
            default -> throw new IllegalArgumentException(category + " has no ψ0");
        };
    }

    /** Returns ψ1, the frequent share of a variable action that does not lead a combination of service. */
    public static double psi1(Action.Category category) {
        return switch (category) {
            case RESIDENTIAL, FOOTBRIDGE -> 0.4;
            case COMMERCIAL -> 0.6;
            case STORAGE, ROOF -> 0.7;
            case CRANE -> 0.8;
            case CONSTRUCTION -> 1.0;
            case WIND -> 0.3;
            case TEMPERATURE -> 0.5;
            default -> throw new IllegalArgumentException(category + " has no ψ1");
        };
    }

    private static double pick(Demand.Combination combination, double normal, double special, double exceptional) {
        return switch (combination) {
            case NORMAL -> normal;
            case SPECIAL -> special;
            case EXCEPTIONAL -> exceptional;
        };
    }
}
