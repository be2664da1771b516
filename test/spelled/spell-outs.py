"""Reads rule sets by tag as JSON, and prints ICU's words for 0 to 999 in each. record.js runs it."""

import json
import sys

import icu


def spell(tag, name):
    speller = icu.RuleBasedNumberFormat(icu.URBNFRuleSetTag.SPELLOUT, icu.Locale.forLanguageTag(tag))
    speller.setDefaultRuleSet(name)
    return [speller.format(value) for value in range(1000)]


texts = {tag: {name: spell(tag, name) for name in names} for tag, names in json.load(sys.stdin).items()}
json.dump({"version": icu.ICU_VERSION, "texts": texts}, sys.stdout)
