package org.perceptlab.models.reaction;

import java.util.List;
import org.perceptlab.lab.Model;

/** The declaration of this model for the catalogue. */
public final class ReactionModel {
    public static final Model MODEL = new Model("reaction", "Reaction times", "Medina (2009)", List.of(), List::of);

    private ReactionModel() {}
}
