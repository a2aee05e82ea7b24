package org.sequoiareasoner.owlapi;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.reasoner.OWLReasoner;
import org.sequoiareasoner.internal.answers.SequoiaReasoner;

/** Why axioms follow, which {@link OWLReasoner} has no method for. */
public final class SequoiaExplanations {
    private SequoiaExplanations() {}

    /**
     * For each conclusion, up to {@code limit} minimal sets of the reasoner's axioms that entail it, each in reading
     * order. A conclusion that does not follow has none, and one that always holds has the empty set. For an
     * inconsistency, ask about {@code SubClassOf(owl:Thing owl:Nothing)}.
     *
     * @throws IllegalArgumentException if the reasoner is not Sequoia's, or the limit is below 1
     */
    public static Map<OWLAxiom, List<List<OWLAxiom>>> find(
            OWLReasoner reasoner, Collection<? extends OWLAxiom> conclusions, int limit) {
        if (!(reasoner instanceof SequoiaReasoner)) {
            throw new IllegalArgumentException("The reasoner must come from a SequoiaReasonerFactory.");
        }
        if (limit < 1) {
            throw new IllegalArgumentException("The limit must be at least 1, and is " + limit + ".");
        }
        return ((SequoiaReasoner) reasoner).explain(conclusions, limit);
    }
}
