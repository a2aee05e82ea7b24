import pytest
from snippets import check, each_configuration, follows, ontology, reasoner

from sequoia import UnsupportedError


def chain(word, target):
    letters = " ".join(f"ObjectInverseOf(:{r[0]})" if r.endswith("-") else f":{r}" for r in word.split())
    return f"SubObjectPropertyOf(ObjectPropertyChain({letters}) :{target})"


@each_configuration
def test_chains_that_repeat_their_target(options):
    check(
        chain("r s", "r") + chain("t r", "r") + "TransitiveObjectProperty(:s) SubObjectPropertyOf(:u :s)",
        [chain("t t r u s", "r"), chain("u u", "s")],
        [chain("r t", "r"), chain("s r", "r"), chain("r r", "r"), "TransitiveObjectProperty(:u)"],
        **options,
    )


@each_configuration
def test_nested_chains_with_inverses(options):
    check(
        chain("r r", "s") + chain("r- s-", "t") + "InverseObjectProperties(:t :u)",
        [chain("r- r- r-", "t"), chain("r r r", "u")],
        [chain("r r r", "t"), chain("r r", "u")],
        **options,
    )


@each_configuration
def test_domain_and_range_follow_a_chain(options):
    check(
        chain("r s", "t") + "ObjectPropertyDomain(:t :D) ObjectPropertyRange(:t :R)",
        [
            "SubClassOf(ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:s owl:Thing)) :D)",
            "SubClassOf(owl:Thing ObjectAllValuesFrom(:r ObjectAllValuesFrom(:s :R)))",
        ],
        ["ObjectPropertyDomain(:r :D)", "ObjectPropertyRange(:s :R)"],
        **options,
    )


@each_configuration
def test_characteristics(options):
    check(
        """SymmetricObjectProperty(:r) TransitiveObjectProperty(:r) SubClassOf(owl:Thing ObjectSomeValuesFrom(:r :A))
        AsymmetricObjectProperty(:s) SubObjectPropertyOf(:t :s) FunctionalObjectProperty(:s)""",
        ["ReflexiveObjectProperty(:r)", "IrreflexiveObjectProperty(:t)", "FunctionalObjectProperty(:t)"],
        ["IrreflexiveObjectProperty(:r)", "InverseFunctionalObjectProperty(:t)", "SymmetricObjectProperty(:s)"],
        **options,
    )


def test_a_property_that_is_not_simple_is_refused_with_the_reason():
    causes = "TransitiveObjectProperty(:r) SubObjectPropertyOf(:r :s)"
    uses = "SubClassOf(:A ObjectMaxCardinality(1 :s)) SubClassOf(:B ObjectMaxCardinality(1 :s))"
    with pytest.raises(UnsupportedError) as refusal:
        reasoner(causes + uses).is_consistent()
    assert [violation.axiom for violation in refusal.value.violations] == ontology(uses).axioms
    assert list(refusal.value.violations[0].causes) == ontology(causes).axioms


@pytest.mark.parametrize(
    "axioms",
    [
        chain("r s", "s") + chain("s r", "r"),
        chain("r s r", "r"),
        chain("r- s", "r"),
        chain("b a", "c") + "SubObjectPropertyOf(:c :d)" + chain("d e", "f") + "SubObjectPropertyOf(:f :a)",
    ],
)
def test_an_irregular_hierarchy_is_refused_with_its_cycle(axioms):
    with pytest.raises(UnsupportedError, match="not regular") as refusal:
        reasoner(axioms).classify()
    first = refusal.value.violations[0]
    assert {first.axiom, *first.causes} == set(ontology(axioms).axioms)


def test_lenient_keeps_what_is_sound_of_an_irregular_hierarchy():
    asked = reasoner(chain("r s", "s") + chain("s r", "r"), lenient=True)
    assert follows(asked, chain("r s", "s") + chain("s r", "r"))
    assert not follows(asked, chain("r s", "r"))
    assert len(asked.left_out) == 2


@pytest.mark.parametrize("length", [3, 70, 150])
def test_stacked_chains(length):
    """The automata have more states than a word has bits."""
    text = "".join(chain(f"r{i} s", f"r{i + 1}") for i in range(length))
    asked = reasoner(text + f"SubClassOf(:A ObjectAllValuesFrom(:r{length} :B))")
    for first, steps in [(0, length), (0, length - 1), (1, length - 1), (length - 2, 2), (length - 2, 3)]:
        reached = f"ObjectAllValuesFrom(:r{first} {'ObjectAllValuesFrom(:s ' * steps}:B{')' * steps})"
        assert follows(asked, f"SubClassOf(:A {reached})") == (first + steps == length)


def test_an_automaton_too_large_to_determinise():
    """r is any word over a and b whose thirteenth last letter is a, which takes 2¹³ subsets."""
    text = "SubObjectPropertyOf(:a :u) SubObjectPropertyOf(:b :u)" + chain("u r", "r") + chain("a" + " u" * 12, "r")
    asked = reasoner(text + "SubClassOf(:A ObjectAllValuesFrom(:r :B))")
    for word in ("a" + "b" * 12, "bba" + "ab" * 6, "ab" + "a" * 12, "a" * 12):
        reached = "".join(f"ObjectAllValuesFrom(:{letter} " for letter in word) + ":B" + ")" * len(word)
        assert follows(asked, f"SubClassOf(:A {reached})") == (word[-13:-12] == "a")
