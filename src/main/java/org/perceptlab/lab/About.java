package org.perceptlab.lab;

import java.util.function.Predicate;

/**
 * What every kind of parameter says of itself.
 *
 * <pre>{@code About.of("omega", "ω", "Binding strength", "How strongly P and Q drive each other.").in("Coupling")}</pre>
 *
 * @param name what scripts and files call it; never renamed
 * @param symbol as in the equations, in plain Unicode; may be empty
 * @param meaning a sentence or two, for the tooltip and {@code describe}
 * @param group the heading that it stands under
 * @param rare whether its group starts folded away
 * @param lastStage whether a change needs only {@link Result#redoLastStage}, so that a costly run goes on
 * @param applies whether it has any effect under given settings; the window hides it where it has none
 */
public record About(
        String name,
        String symbol,
        String label,
        String meaning,
        String unit,
        String group,
        boolean rare,
        boolean lastStage,
        Predicate<Settings> applies) {

    public static About of(String name, String symbol, String label, String meaning) {
        return new About(name, symbol, label, meaning, "", "Parameters", false, false, settings -> true);
    }

    public About withUnit(String newUnit) {
        return new About(name, symbol, label, meaning, newUnit, group, rare, lastStage, applies);
    }

    public About in(String newGroup) {
        return new About(name, symbol, label, meaning, unit, newGroup, false, lastStage, applies);
    }

    public About foldedIn(String newGroup) {
        return new About(name, symbol, label, meaning, unit, newGroup, true, lastStage, applies);
    }

    public About lastStageOnly() {
        return new About(name, symbol, label, meaning, unit, group, rare, true, applies);
    }

    public About onlyWhen(Predicate<Settings> condition) {
        return new About(name, symbol, label, meaning, unit, group, rare, lastStage, condition);
    }
}
