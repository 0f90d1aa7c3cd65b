"""Subscripts as a Russian textbook has them. In code they are English words."""

import re

_WORD_PAIRS = """
abs:абс act:д add:слож air:возд al:доп allow:доп atm:атм back:обр bend:пов best:опт boiling:кип
both:оба bypass:байп cat:кат cock:кр cold:хол cool:охл coupling:гм cr:кр crest:гр crit:кр cut:мгн
d:н damper:шиб del:н delivery:н dip:вп dr:ун drift:кап drive:пч dyn:дин each:ед el:эл elbow:кол
end:кон entry:вх eq:экв est:расч ev:исп even:равн ex:изб exit:вых eye:вх filter:ф fr:тр free:св
fric:тр friction:тр gate:зд geo:г globe:вент grid:сет heat:тепл high:в hot:гор hub:вт hyd:г in:вх
inlet:вх leak:ут len:дл lim:пред limit:пред line:тр link:пер loc:м local:м loss:пот lost:пот low:н
man:ман mean:ср mech:мех motor:дв net:с new:нов npsh:кав old:ст one:1 open:откр opt:опт other:др
out:вых outlet:вых own:сн peak:пик pipe:тр pond:пр prod:прод pump:нас radial:рад rated:ном ratio:отн
real:д rec:восст red:пр ref:ном rel:отн req:треб rod:шт s:вс set:зад shaft:вал shut:закр si:СИ
sim:под similar:под slow:мал spare:зап speed:част st:ст stable:уст stage:ступ stall:срыв start:пуск
static:ст std:станд steam:пар step:пер steps:ступ stop:ост strainer:ф suc:вс suction:вс sum:Σ
sv:вс.к table:табл tank:рез throttle:др top:гр total:полн tower:б try:пробн unit:агр
unstable:неуст vac:вак valve:зд vanes:на vel:ск vol:об wash:пром wb:мт weir:вод well:кол whirl:закр
wide:шир with:д
"""
# Whole symbols, where the subscript has another sense or is one letter.
_SYMBOL_PAIRS = """
n_s:s ρ_s:л t_s:л Δp_s:л ρ_w:з t_w:з Δp_w:з h_w:вод h_w_a:вод.отд Q_w:пут η_w:раб t_d:зап Q_d:разб
p_a:атм ρ_a:возд t_a:возд NPSH_a:расп Q_a:отд H_a:отд N_a:отд η_a:отд p_10_a:10,отд p_11_a:11,отд
N_el_a:эл.отд N_u:п p_v:нп h_v:зд ζ_v:арм N_v:зд Δh_v:ск Q_v:кл l_v:к η_m:дв n_m:дв N_m:дв Q_m:п
q_m:ор k_m:п Q_n:пр H_n:пр N_n:пр NPSH_n:пр Δp_n:с k_n:с ζ_b:пов n_b:пов Δp_b:к k_b:в t_c:з Δp_c:тр
ζ_e:кол n_e:кол C_e:э c_e:э ζ_f:ф v_f:ф N_f:мех ρ_g:г t_g:г h_in:ин h_p:пьез e_p:пьез H_p:нас C_p:тр
v_p:п d_p:ч ρ_p:ч z_p:п K_p:нас W_r:рег v_r:обр z_r:рез H_t:т p_t:т Q_t:т N_t:др η_t:пер ζ_t:повор
η_motor:эд η_set:уст z_st:ступ Q_i:к N_i:инд p_i:инд η_i:инд
"""
_WORDS, _SYMBOLS = (
    dict(pair.split(":") for pair in pairs.split()) for pairs in (_WORD_PAIRS, _SYMBOL_PAIRS)
)


def in_russian(letter: str, subscript: str) -> str:
    """Points, axes and words that we do not know stay as they are.

    >>> in_russian("h", "loss_s"), in_russian("h", "s1"), in_russian("v", "u2")
    ('пот.вс', 'вс1', 'u2')
    """
    stem = subscript.rstrip("0123456789")
    if own := _SYMBOLS.get(f"{letter.rstrip('′')}_{stem}"):
        return own + subscript[len(stem) :]
    words = re.sub("[A-Za-z]+", lambda word: _WORDS.get(word[0], word[0]), subscript)
    return re.sub("(?<=[а-я])_", ".", words)
