#!/bin/bash
#@ version 1
#@ bake WHO='the baker' LIMIT=3
set -e
mkdir -p out

#@ block report needs count, words # Above what it needs.
echo "words: $total of $LIMIT, by $WHO"

#@ block words writes out/
printf '%s\n' één twee drie > 'out/all words.txt'

#@ block count reads 'out/all words.txt' out/*.csv $LIMIT writes $total
total=$(wc -l < 'out/all words.txt')

#@ block check reads ${total}
((total == LIMIT))
