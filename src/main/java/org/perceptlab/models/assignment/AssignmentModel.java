package org.perceptlab.models.assignment;

import java.util.List;
import org.perceptlab.lab.Model;

/** The declaration of this model for the catalogue. */
public final class AssignmentModel {
    public static final Model MODEL =
            new Model("assignment", "Assignment problem", "Johnston and Freedman (2023)", List.of(), List::of);

    private AssignmentModel() {}
}
