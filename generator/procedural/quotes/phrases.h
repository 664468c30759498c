#pragma once

#include <array>

namespace topple::procedural {

inline constexpr std::array sayings{
    "LOOK OUT BELOW", "MIND THE GAP",  "NO PIGS HERE", "AIM HIGH",    "NICE TRY",
    "TIMBER!",        "BUILT TO LAST", "WHAT GOES UP", "KNOCK KNOCK", "OINK OINK",
    "GO AWAY",        "NOT TODAY",     "TRY AGAIN",    "WHO, ME?",    "HANDS OFF",
    "THIS SIDE UP",   "KEEP CALM",     "FREE EGGS",    "NO BIRDS",    "HOME SWEET STY",
    "YOU MISSED",     "HOLD TIGHT",    "WET PAINT",    "DO NOT PUSH", "BACK SOON",
    "ALL FALL DOWN",  "PIGS CAN FLY",  "ONE MORE GO",  "HEADS UP",    "SAFE AS HOUSES",
    "DUCK!",          "TOO EASY",      "WE ARE OUT",   "LAST CHANCE", "BRING IT ON",
    "NAP TIME",       "HELLO BIRD",    "OOPS",         "STEADY NOW",  "BE GENTLE"};

/// Each fits into a quarter of the layout.
inline constexpr std::array shortWords{
    "LOVE", "HAPPY", "LUCK!", "PLAY",  "OINK",  "BOOM",  "CRASH", "FLY",  "EGGS",
    "NEST", "WOW",   "HELLO", "JUMP",  "HOPE",  "SMILE", "FUN",   "WIN",  "OOPS",
    "TILT", "DROP",  "PUSH",  "SPIN",  "BRAVE", "STAR",  "SUN",   "RAIN", "WIND",
    "HOME", "GO!",   "YES",   "PEACE", "JOY",   "ZAP",   "POP",   "HUSH", "SPLAT"};

} // namespace topple::procedural
