# The data of the engine: the context structure.
#
# As in the paper, d is the context structure D, u and v are contexts, and q is the context of a question.
# A field that holds "1 + n" is 0 where there is no n.

from libc.stdint cimport int64_t
from sequoia.clauses.containers cimport Filter, Flag, Index, Map, Pool, Set, Vec, Word
from sequoia.clauses.rules cimport ClauseIndexP
from sequoia.clauses.terms cimport ASSUMPTION, FIRST_CONSTANT, FIRST_FUNCTION, Atom, Literal, Role, Term, X, as_body

ctypedef Context* ContextP
ctypedef Clause* ClauseP
ctypedef Slot* SlotP
ctypedef Step* StepP
ctypedef Edge* EdgeP
ctypedef Store* StoreP
ctypedef Ground* GroundP
ctypedef Structure* StructureP
ctypedef Suspicion* SuspicionP
ctypedef Vec[ContextP]* Contexts
ctypedef Vec[EdgeRef]* EdgeRefs
ctypedef Vec[ClauseP]* Clauses
ctypedef Vec[Neighbour]* Neighbours
ctypedef Neighbour* NeighbourP
ctypedef Vec[Entry]* Entries
ctypedef Map[int]* Model

ctypedef int Rule
cdef enum:
    CORE, HYPER, EQ, INEQ, FACTOR, ELIM, PRED, SUCC, JOIN, NOM, KEY, RULE_COUNT
    # The other things that a trace reports (trace.py).
    GIVEN, NEW_CONTEXT, NEW_EDGE, ASSUMED, PROVED, WITHDRAWN, EXHAUSTED

ctypedef int Strategy
cdef enum:
    TUNED, EAGER, CAUTIOUS

# The work queues, most urgent first.
ctypedef int Phase
cdef enum:
    UNITS, CLAUSES, EQUATIONS

cdef extern from *:
    # Marks the key of a pending clause that waits for the phase EQUATIONS.
    const Word DEFERRED "(1ull << 63)"

# ---- Contexts

# Γ → Δ, unless it is ⊤ → L: such an L is *certain*, and is kept without a clause.
cdef struct Clause:
    Word signature            # a bit for each literal (elim.py)
    Literal selected          # 0 if the whole head is in Pr
    Literal* literals         # sorted, so the head comes before the body
    int size
    int head_size
    Flag removed

cdef struct Entry:
    Word key
    ClauseP clause

# What a context knows of one literal that is not certain.
cdef struct Slot:
    Vec[ClauseP] selected     # for a body atom: the clauses published with it
    Vec[Entry] watched        # for forward subsumption
    Vec[Entry] occurrences    # for backward subsumption
    int rank                  # of a class, in the order of this context
    Flag listed               # in `atoms`, `neighbours` or an edge; for a body atom: has its hypothesis

# Only a context that derives more than certain literals has one.
cdef struct Store:
    Map[SlotP] slots
    Vec[Entry] pending        # a heap of the clauses that no rule has seen yet
    Vec[Literal] ranked       # the class atoms on the centre, from small to large
    Vec[ClauseP] parked       # those whose body is in no set of `sent`
    Vec[Vec[Literal]] sent    # the maximal sets of hypotheses that single edges brought

# A role atom between the centre and some term, or a link.
cdef struct Neighbour:
    Literal literal
    Role role                 # from the centre to the term
    Term term

# ⟨u, target, function⟩, kept by u.
cdef struct Edge:
    ContextP target
    Vec[Literal] literals     # those ever selected on the function term, but for its link
    Term function
    Index cursor              # how much of the target's outbox was read
    Term merged               # 1 + the smaller term that it certainly equals
    char linked               # the link is selected in some clause
    char certain              # the link is certain
    char has_equalities
    char stale                # waits for Succ
    char unread               # is in the inbox

cdef struct EdgeRef:
    ContextP source
    Index number              # in source.edges

# A clause for the predecessors: `clause`, or else ⊤ → literal, where 0 is ⊥.
cdef struct Message:
    Literal literal
    ClauseP clause

# A context that has selected S(o,x), kept by the root of o.
cdef struct Subscriber:
    ContextP context
    Literal literal

# What only constants, and contexts that mention them, need.
cdef struct Ground:
    Vec[Literal] equalities   # those ever selected on the centre
    Vec[Literal] negatives    # likewise inequalities and negated atoms
    Vec[Subscriber] subscribers
    Vec[Literal] collapses    # the literals x ≈ y and x ≈ o that were published
    Term merged               # the smaller constant that the centre certainly equals

cdef struct Context:
    Set certain
    Vec[Literal] todo         # the certain literals that no rule has seen yet
    Vec[Atom] atoms           # the classes ever selected on the centre
    Filter atom_filter
    Vec[Neighbour] neighbours
    Vec[Edge] edges
    Map[Index] edge_index     # filled on demand
    Vec[Index] inbox          # edges whose target has news
    Vec[Message] outbox       # the clauses with a head in Pr
    Vec[EdgeRef] incoming
    Vec[ContextP] former      # predecessors that have read it, and no longer do
    Vec[Literal] core
    StoreP store
    Ground* ground
    ContextP same_hash        # the next context in d.by_core
    Index id
    Index announced           # how much of the outbox the predecessors know of
    Term centre               # x, or the constant of a root
    char[3] queued            # by phase
    char contradictory        # has ⊤ → ⊥
    char wanted               # see edges.py
    char exhausted            # see exhaustion.py
    # What edits need to know (edits/).
    char has_equalities
    char reads_roots
    char has_used_clashes     # to leave out a literal, whose class then shows nowhere in it
    char has_seeded           # a node of the tableau
    char is_asked             # is the context of a question
    char has_answered         # by itself, with its subsumers or types
    char was_handed_over      # to the tableau
    char rests_on_tableau     # which has proved more of it than it holds for certain
    char is_changed
    Index test                # the last that it worked for
    int64_t spent             # on that test

# One level of a search through all choices. Such searches keep their own stack, since the input sets their depth.
cdef struct Step:
    Index next                # the choice to try next
    Index literals            # the size of the conclusion before it
    Index premises            # likewise of the list of premises

# An application of Nom that waits for all other work to end.
cdef struct Naming:
    ContextP context
    ClauseP premise
    Literal literal
    Index at_most

# The search for what a removal has left without ground (edits/suspects.py).
cdef struct Suspicion:
    Vec[ContextP] contexts
    Index next                # the readers of those before it are done
    Set listed
    Set whole                 # the contexts in which all is suspect
    Set seen                  # pairs of a context and an atom, an edge or a message
    Vec[ContextP] wholes      # to be spread from
    Vec[Word] atoms           # likewise
    Flag has_roots

cdef struct Switches:
    Flag name_equalities
    Flag arrival_order
    Flag clashes
    Flag park
    Flag merge
    Flag models

cdef struct Structure:
    ClauseIndexP index
    Strategy strategy
    Switches use

    # The contexts.
    Vec[ContextP] contexts
    Vec[ContextP] constants   # the roots
    Vec[ContextP] bases       # for each function, the context of its role and filler alone, once it is needed
    Map[ContextP] by_core     # by the hash of the core
    Map[Atom] equality_names  # the disjunct atom of an equality
    Map[Index] clash_cache    # see evaluation.py
    Map[Term] neighbour_names # the first constant that Nom made for a constant and an at-most clause
    Map[Index] key_tuples
    Map[Term] key_names

    # The work to do (loop.py).
    Vec[ContextP] queues[3]
    Vec[EdgeRef] stale_edges
    Vec[EdgeRef] wanted_edges
    Vec[Naming] namings
    Index next_naming

    # The question under test (assumption.py).
    ContextP query
    Atom denied
    Vec[ContextP] assuming    # the contexts that hold a clause with the assumption
    Flag exported             # the query context has handed a clause to the roots
    Flag refuted
    Flag inconsistent

    # The inference under way (derive.py).
    Vec[Literal] premises
    Vec[Literal] conclusion
    Vec[Literal] scratch      # the conclusion, simplified and sorted
    Vec[Step] steps           # the clause chosen for each premise so far
    Rule rule

    # Budgets (exhaustion.py).
    int64_t budget
    int64_t spent
    int64_t spent_on_roots    # since the latest new DL-clauses
    Index test
    Index contexts_at_start
    Flag ground_exhausted
    Flag has_ground_model     # the roots alone were once found satisfiable

    # Edits, and calls that are cut short (edits/).
    Flag is_editing
    Flag has_exhausted        # some context, since the last edit
    Flag has_stale_models     # what the tableau has refuted may now follow
    Flag has_stale_proofs     # what it has proved may no longer
    Vec[ContextP] changed_contexts
    Vec[ContextP] damaged     # have lost inferences
    Vec[ContextP] newly_wanted # by the question under way

    Flag halted               # by `poll`, or for lack of terms
    Flag out_of_terms
    int64_t ticks
    int64_t effort            # index entries read
    void* owner
    Flag (*poll)(void*) noexcept nogil
    void* tracer
    void (*trace)(void*, Rule, ContextP, Literal*, Index) noexcept nogil

    int64_t inferences[<int>RULE_COUNT]
    int64_t unit_count
    int64_t clause_count

    Pool[Context] context_pool
    Pool[Store] store_pool
    Pool[Ground] ground_pool
    Pool[Slot] slot_pool
    Pool[Clause] clause_pool
    Pool[Literal] literal_pool

cdef inline ContextP context_of(StructureP d, Term constant) noexcept nogil:
    return d.constants[constant - FIRST_CONSTANT]

cdef inline ContextP base_of(StructureP d, Term function) noexcept nogil:
    return d.bases[function - FIRST_FUNCTION]

cdef inline SlotP find_slot(ContextP u, Literal literal) noexcept nogil:
    return u.store.slots.get(literal) if u.store else <SlotP>NULL

cdef inline Flag is_assumed(ClauseP clause) noexcept nogil:
    return clause.literals[clause.size - 1] == ASSUMPTION

cdef inline Literal* body_of(ClauseP clause) noexcept nogil:
    return clause.literals + clause.head_size

cdef inline Index body_size(ClauseP clause) noexcept nogil:
    return clause.size - clause.head_size

cdef inline Flag has_hypotheses(ClauseP clause) noexcept nogil:
    """Whether the body holds more than the assumption."""
    return body_size(clause) > is_assumed(clause)

cdef inline Flag is_hypothesis(ClauseP clause) noexcept nogil:
    """A → A"""
    return clause.size == 2 and clause.literals[1] == as_body(clause.literals[0])

cdef inline Flag is_root(ContextP u) noexcept nogil:
    return u.centre != X

cdef inline Flag tick(StructureP d) noexcept nogil:
    """Counts a step, and says whether work must stop."""
    d.ticks += 1
    if d.ticks & 0x1FFF == 0 and not d.halted:
        d.halted = d.poll(d.owner)
    return d.halted

cdef inline void credit(StructureP d, Rule rule) noexcept nogil:
    """Counts an inference, and makes the rule the one that a trace names for its conclusion."""
    d.inferences[rule] += 1
    d.rule = rule

cdef inline void trace(StructureP d, Rule event, ContextP u, Literal* literals, Index size) noexcept nogil:
    if d.trace:
        d.trace(d.tracer, event, u, literals, size)

cdef inline void trace_literal(StructureP d, Rule event, ContextP u, Literal literal) noexcept nogil:
    trace(d, event, u, &literal, 1)

cdef inline void trace_premise(StructureP d, ContextP u, ClauseP clause, Literal literal) noexcept nogil:
    """The conclusions that follow come from the clause, or else from ⊤ → literal, where 0 is ⊥. NULL names none."""
    if d.trace and clause:
        trace(d, GIVEN, u, clause.literals, clause.size)
    else:
        trace(d, GIVEN, u, &literal, literal != 0)

cdef inline void note_change(StructureP d, ContextP u) noexcept nogil:
    if d.is_editing and not u.is_changed:
        u.is_changed = True
        d.changed_contexts.push(u)

cdef inline void schedule(StructureP d, ContextP u, Phase phase) noexcept nogil:
    if not u.queued[phase]:
        u.queued[phase] = True
        d.queues[phase].push(u)

cdef inline Flag is_stopped(StructureP d, ContextP u) noexcept nogil:
    return d.halted or u.contradictory or u.exhausted or d.inconsistent
