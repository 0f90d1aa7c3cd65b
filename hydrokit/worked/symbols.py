"""How a name in code is written in a formula."""

import re
from typing import NamedTuple

from hydrokit.worked.subscripts import in_russian

_GREEK_NAMES = """
alpha beta gamma delta Delta varepsilon zeta eta theta lambda mu nu pi rho sigma tau varphi Phi
psi omega
"""
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδΔεζηθλμνπρστφΦψω", strict=True))
_LETTERS = _GREEK | {"lam": "λ", "epsilon": "ε", "phi": "φ", "Re": "Re", "NPSH": "NPSH"}
_LETTERS |= dict.fromkeys(("lamb", "lambd", "lamda", "lmb", "lmbd", "lmbda", "lyambda"), "λ")
_LETTERS |= {"ro": "ρ", "dzeta": "ζ", "ksi": "ξ", "xi": "ξ", "re": "Re"}
_LETTERS |= {"dp": "Δp", "dh": "Δh", "dH": "ΔH", "dt": "Δt", "dv": "Δv"}
_LETTERS |= {  # relative uncertainties
    f"delta_{name}": f"δ{_LETTERS.get(name, name)}" for name in ("Q", "H", "N", "eta", "zeta")
}
_COMMANDS = str.maketrans({letter: f"\\{name} " for name, letter in _GREEK.items()})
# Variables named by a word, and the symbol that a textbook has for each.
_WORD_PAIRS = """
air_in_summer:rho_s air_in_winter:rho_w allowed:A_max ambient:p_a area1:S_1 area2:S_2 area:S
atm:p_a available:NPSH_a back:Q_back best:j bore:d bore_d:d_d bore_s:d_s bores:d capital:K
circle:L costs:C crest:e_crest deepest:h_lim demand:Q_d diameters:d displaced:V drawn:V_out
drift:Q_drift drop:dh drops:dh dynamic:p_dyn dynamic_2:p_dyn2 each:Q_each efficiencies:eta
efficiency:eta energy:E excess:dh_spare eye_flow:Q_eye eyes:z_eye face:S fall:i first:Q_1
fitting:j floor:eta_min flow:Q flow_ratio:r_Q flows:Q free_heads:h_free free_rim:L gain:dH
gap:dh gaps:dh gross:k_own ground:z head:H head_ratio:r_H heads:H hours:t hub:d_hub inlet:e_in
leak:Q_leak length:l level:z levels:e logarithm:x loss:h_loss losses:h_loss margin:dh moduli:K
modulus:K motor_eta:eta_table motor_n:n_table needed:z_est needs:e_req network:Q_net nozzle_flow:Q_n
others:Q_other own:x_own own_w:x_wash pairs:z_p passing:Q_i per_kw:c_N per_metre:i per_whirl:m
place:j pond:s power:N powers:N prices:K_p rated:Q_0 ratio:r recovery:eta_rec resistance:k
ring:S rise:dp rod:S_rod root:dH running:j shape:m share:x similar:Q_sim slope:b solidity:tau
spare:dH speeds:n spent:h_sum squares:A stages:z_st standby:z_r stored:V stored_2:V_2
swept_flow:Q_t tank:e_tank top:H_top torque:M total:C_sum totals:e turns:zeta_t valves:zeta_v
velocity:v warmth:theta weir_Q:Q_weir well:e_well working:z
friction:lambda reynolds:Re roughness:Delta
div_h:c_h div_N:c_N div_p:c_p
"""
_WORDS = dict(pair.split(":") for pair in _WORD_PAIRS.split())
_RUSSIAN = {"mean": "среднее", "sum": "Σ"}
_CYRILLIC = re.compile("[\u0400-\u04ff]")


class Symbol(NamedTuple):
    letter: str
    subscript: str = ""
    place: int = 0  # in a list, counted from 1; 0 for the whole

    @property
    def is_word(self) -> bool:
        letter = self.letter.rstrip("′")
        return len(letter) > 1 and letter not in _LETTERS.values()

    def in_language(self, lang: str) -> "Symbol":
        if lang != "ru":
            return self
        letter = _RUSSIAN.get(self.letter, self.letter)
        return Symbol(letter, in_russian(letter, self.subscript), self.place)

    def text(self) -> str:
        if self.subscript == "bar":
            return f"{self.letter}\u0304"
        index = self.subscript.replace("inf", "∞")
        return self.letter + f"_{index}" * bool(index) + f"[{self.place}]" * bool(self.place)

    def latex(self) -> str:
        letter = self.letter.replace("_", r"\ ").replace("′", "'").translate(_COMMANDS).strip()
        if _CYRILLIC.search(letter):
            letter = rf"\text{{{self.letter.replace('_', ' ')}}}"
        elif len(self.letter.strip("Δδ′")) > 1:
            letter = rf"\mathrm{{{letter}}}"
        if self.subscript == "bar":
            return rf"\bar{{{letter}}}"
        index = ",".join(filter(None, [self.subscript, str(self.place or "")]))
        index = index.replace("_", ",").replace("inf", r"\infty")
        font = "text" if _CYRILLIC.search(index) else "mathrm"
        return letter + rf"_\{font}{{{index}}}" * bool(index)


def symbol_of(name: str) -> Symbol:
    r"""
    >>> [symbol_of(name).latex() for name in ("zeta_s", "D2", "dp", "regime")]
    ['\\zeta_\\mathrm{s}', 'D_\\mathrm{2}', '\\Delta p', '\\mathrm{regime}']
    """
    if name in _LETTERS:
        return Symbol(_LETTERS[name])
    match = re.fullmatch(r"([A-Za-z]+|[Α-ω])_?(\w*)", name)
    if not match or (len(match[1]) > 1 and match[1] not in _LETTERS):
        return Symbol(name)
    return Symbol(_LETTERS.get(match[1], match[1]), match[2].strip("_"))


def textbook_symbol(name: str) -> Symbol:
    """
    >>> textbook_symbol("torque").text(), textbook_symbol("H_inf").text()
    ('M', 'H_∞')
    """
    return symbol_of(_WORDS.get(name, name))
