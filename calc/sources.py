"""The five papers, and where the handbook discusses each equation."""

PAPERS = {
    "A": "Пістунов І. М. Розрахунок оптимального розташування антифрикційних вкладишів "
    "для шарнірів.",
    "B": "Пістунов І. М. Динамічна модель сферичного шарніра з полімерними вкладишами.",
    "C": "Експериментальна перевірка математичних моделей сферичного шарніра з вкладишами.",
    "D": "Chernets M. V., Kornienko A. O., Fedorchuk S. V., Ischenko A. O., Radionenko O. V. "
    "Дослідження параметрів контакту у циліндричних металополімерних напрямних ковзання. "
    "Problems of Friction and Wear. 2021. 1 (90). 4–10.",
    "E": "Овечкин И. В. Оптимальная макроструктура поверхности составных полимерпорошковых "
    "подшипников. Vestnik of Don State Technical University. 2009. 9 (4).",
}

# What stands before the point in an equation's number: a paper or a chapter.
_PAGES = {
    "A": "theory/liners",
    "B": "theory/ball-joint",
    "C": "theory/ball-joint",
    "D": "theory/guides",
    "E": "theory/thrust-washers",
    "1": "theory/friction",
    "2": "theory/liners",
    "3": "theory/ball-joint",
    "4": "theory/guides",
    "5": "theory/thrust-washers",
    "6": "design/even-pressure",
    "7": "design/duty",
    "8": "design/wear",
    "9": "design/bush-wear",
    "10": "design/fitting",
    "11": "design/experiments",
    "12": "design/optimiser",
}


def anchor(number: str) -> str:
    """The id of a numbered equation on its page."""
    return "eq-" + number.lower().replace(".", "-")


def equation_address(number: str) -> str:
    """Where an equation stands, relative to the root of one language.

    >>> equation_address("A.4")
    'theory/liners/#eq-a-4'
    """
    return f"{_PAGES[number.partition('.')[0]]}/#{anchor(number)}"
