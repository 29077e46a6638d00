\ Capacitated p-median: open depots in 6 of 36 towns, and serve each town from one depot,
\ so that the total distance is least. A depot can meet a demand of 65.
\   open_S          1 if there is a depot in town S
\   serve_T_from_S  1 if that depot serves town T
\ In p-median.dec each capacity row is a block, so pricing is a knapsack problem.
\ Written by make_p_median.py with seed 42.
Minimize
 distance: 0 serve_1_from_1 + 415 serve_1_from_2 + 260 serve_1_from_4 + 218 serve_1_from_5 + 520 serve_1_from_8
   + 171 serve_1_from_10 + 326 serve_1_from_12 + 445 serve_1_from_13 + 551 serve_1_from_14 + 588 serve_1_from_18
   + 68 serve_1_from_21 + 489 serve_1_from_22 + 340 serve_1_from_25 + 326 serve_1_from_26 + 584 serve_1_from_28
   + 593 serve_1_from_30 + 410 serve_1_from_34 + 405 serve_1_from_35 + 415 serve_2_from_1 + 0 serve_2_from_2
   + 243 serve_2_from_5 + 288 serve_2_from_6 + 250 serve_2_from_7 + 370 serve_2_from_9 + 94 serve_2_from_12
   + 222 serve_2_from_14 + 345 serve_2_from_18 + 465 serve_2_from_21 + 81 serve_2_from_22 + 195 serve_2_from_23
   + 182 serve_2_from_24 + 387 serve_2_from_25 + 96 serve_2_from_26 + 192 serve_2_from_30 + 197 serve_2_from_34
   + 60 serve_2_from_35 + 0 serve_3_from_3 + 545 serve_3_from_6 + 158 serve_3_from_8 + 523 serve_3_from_9
   + 73 serve_3_from_11 + 405 serve_3_from_13 + 133 serve_3_from_15 + 88 serve_3_from_16 + 358 serve_3_from_17
   + 379 serve_3_from_18 + 110 serve_3_from_19 + 160 serve_3_from_20 + 328 serve_3_from_25 + 537 serve_3_from_27
   + 111 serve_3_from_28 + 256 serve_3_from_31 + 180 serve_3_from_32 + 146 serve_3_from_33 + 260 serve_4_from_1
   + 610 serve_4_from_3 + 0 serve_4_from_4 + 474 serve_4_from_5 + 518 serve_4_from_8 + 115 serve_4_from_10
   + 617 serve_4_from_11 + 556 serve_4_from_12 + 258 serve_4_from_13 + 519 serve_4_from_15 + 535 serve_4_from_19
   + 491 serve_4_from_20 + 192 serve_4_from_21 + 378 serve_4_from_25 + 536 serve_4_from_26 + 576 serve_4_from_28
   + 562 serve_4_from_31 + 604 serve_4_from_35 + 218 serve_5_from_1 + 243 serve_5_from_2 + 474 serve_5_from_4
   + 0 serve_5_from_5 + 517 serve_5_from_6 + 430 serve_5_from_7 + 388 serve_5_from_10 + 150 serve_5_from_12
   + 336 serve_5_from_14 + 283 serve_5_from_21 + 324 serve_5_from_22 + 398 serve_5_from_23 + 406 serve_5_from_24
   + 397 serve_5_from_25 + 187 serve_5_from_26 + 435 serve_5_from_30 + 193 serve_5_from_34 + 261 serve_5_from_35
   + 288 serve_6_from_2 + 0 serve_6_from_6 + 362 serve_6_from_7 + 433 serve_6_from_8 + 84 serve_6_from_9
   + 370 serve_6_from_12 + 428 serve_6_from_14 + 167 serve_6_from_18 + 216 serve_6_from_22 + 306 serve_6_from_23
   + 256 serve_6_from_24 + 332 serve_6_from_26 + 434 serve_6_from_27 + 229 serve_6_from_29 + 137 serve_6_from_30
   + 383 serve_6_from_32 + 257 serve_6_from_35 + 438 serve_6_from_36 + 637 serve_7_from_1 + 250 serve_7_from_2
   + 430 serve_7_from_5 + 362 serve_7_from_6 + 0 serve_7_from_7 + 436 serve_7_from_9 + 317 serve_7_from_12
   + 122 serve_7_from_14 + 499 serve_7_from_18 + 221 serve_7_from_22 + 63 serve_7_from_23 + 109 serve_7_from_24
   + 631 serve_7_from_25 + 344 serve_7_from_26 + 550 serve_7_from_29 + 227 serve_7_from_30 + 262 serve_7_from_34
   + 297 serve_7_from_35 + 158 serve_8_from_3 + 433 serve_8_from_6 + 0 serve_8_from_8 + 432 serve_8_from_9
   + 219 serve_8_from_11 + 371 serve_8_from_13 + 206 serve_8_from_15 + 243 serve_8_from_16 + 271 serve_8_from_18
   + 194 serve_8_from_19 + 214 serve_8_from_20 + 181 serve_8_from_25 + 437 serve_8_from_26 + 64 serve_8_from_28
   + 353 serve_8_from_31 + 168 serve_8_from_32 + 301 serve_8_from_33 + 434 serve_8_from_35 + 370 serve_9_from_2
   + 84 serve_9_from_6 + 436 serve_9_from_7 + 432 serve_9_from_8 + 0 serve_9_from_9 + 450 serve_9_from_12
   + 162 serve_9_from_18 + 300 serve_9_from_22 + 383 serve_9_from_23 + 333 serve_9_from_24 + 408 serve_9_from_26
   + 350 serve_9_from_27 + 428 serve_9_from_28 + 148 serve_9_from_29 + 217 serve_9_from_30 + 350 serve_9_from_32
   + 335 serve_9_from_35 + 354 serve_9_from_36 + 171 serve_10_from_1 + 577 serve_10_from_2 + 115 serve_10_from_4
   + 388 serve_10_from_5 + 562 serve_10_from_8 + 0 serve_10_from_10 + 492 serve_10_from_12 + 362 serve_10_from_13
   + 598 serve_10_from_15 + 612 serve_10_from_19 + 573 serve_10_from_20 + 112 serve_10_from_21
   + 647 serve_10_from_22 + 398 serve_10_from_25 + 484 serve_10_from_26 + 624 serve_10_from_28
   + 581 serve_10_from_34 + 559 serve_10_from_35 + 73 serve_11_from_3 + 617 serve_11_from_4 + 219 serve_11_from_8
   + 595 serve_11_from_9 + 0 serve_11_from_11 + 392 serve_11_from_13 + 103 serve_11_from_15 + 32 serve_11_from_16
   + 385 serve_11_from_17 + 452 serve_11_from_18 + 83 serve_11_from_19 + 133 serve_11_from_20 + 374 serve_11_from_25
   + 589 serve_11_from_27 + 181 serve_11_from_28 + 193 serve_11_from_31 + 249 serve_11_from_32 + 86 serve_11_from_33
   + 326 serve_12_from_1 + 94 serve_12_from_2 + 150 serve_12_from_5 + 370 serve_12_from_6 + 317 serve_12_from_7
   + 450 serve_12_from_9 + 0 serve_12_from_12 + 254 serve_12_from_14 + 398 serve_12_from_18 + 380 serve_12_from_21
   + 175 serve_12_from_22 + 272 serve_12_from_23 + 269 serve_12_from_24 + 362 serve_12_from_25 + 62 serve_12_from_26
   + 285 serve_12_from_30 + 166 serve_12_from_34 + 115 serve_12_from_35 + 445 serve_13_from_1 + 405 serve_13_from_3
   + 258 serve_13_from_4 + 371 serve_13_from_8 + 362 serve_13_from_10 + 392 serve_13_from_11 + 0 serve_13_from_13
   + 289 serve_13_from_15 + 421 serve_13_from_16 + 310 serve_13_from_19 + 259 serve_13_from_20
   + 385 serve_13_from_21 + 323 serve_13_from_25 + 601 serve_13_from_26 + 412 serve_13_from_28
   + 305 serve_13_from_31 + 530 serve_13_from_32 + 454 serve_13_from_33 + 551 serve_14_from_1 + 222 serve_14_from_2
   + 336 serve_14_from_5 + 428 serve_14_from_6 + 122 serve_14_from_7 + 509 serve_14_from_9 + 254 serve_14_from_12
   + 0 serve_14_from_14 + 538 serve_14_from_18 + 614 serve_14_from_21 + 235 serve_14_from_22 + 137 serve_14_from_23
   + 181 serve_14_from_24 + 606 serve_14_from_25 + 299 serve_14_from_26 + 291 serve_14_from_30
   + 151 serve_14_from_34 + 281 serve_14_from_35 + 133 serve_15_from_3 + 519 serve_15_from_4 + 206 serve_15_from_8
   + 598 serve_15_from_10 + 103 serve_15_from_11 + 289 serve_15_from_13 + 0 serve_15_from_15 + 132 serve_15_from_16
   + 483 serve_15_from_17 + 472 serve_15_from_18 + 23 serve_15_from_19 + 30 serve_15_from_20 + 576 serve_15_from_21
   + 319 serve_15_from_25 + 200 serve_15_from_28 + 147 serve_15_from_31 + 302 serve_15_from_32
   + 172 serve_15_from_33 + 88 serve_16_from_3 + 630 serve_16_from_6 + 243 serve_16_from_8 + 603 serve_16_from_9
   + 32 serve_16_from_11 + 421 serve_16_from_13 + 132 serve_16_from_15 + 0 serve_16_from_16 + 364 serve_16_from_17
   + 464 serve_16_from_18 + 113 serve_16_from_19 + 162 serve_16_from_20 + 403 serve_16_from_25
   + 578 serve_16_from_27 + 200 serve_16_from_28 + 203 serve_16_from_31 + 254 serve_16_from_32 + 58 serve_16_from_33
   + 358 serve_17_from_3 + 565 serve_17_from_6 + 443 serve_17_from_8 + 497 serve_17_from_9 + 385 serve_17_from_11
   + 483 serve_17_from_15 + 364 serve_17_from_16 + 0 serve_17_from_17 + 450 serve_17_from_18 + 460 serve_17_from_19
   + 512 serve_17_from_20 + 272 serve_17_from_27 + 381 serve_17_from_28 + 439 serve_17_from_29
   + 563 serve_17_from_31 + 289 serve_17_from_32 + 365 serve_17_from_33 + 327 serve_17_from_36 + 345 serve_18_from_2
   + 379 serve_18_from_3 + 167 serve_18_from_6 + 271 serve_18_from_8 + 162 serve_18_from_9 + 398 serve_18_from_12
   + 0 serve_18_from_18 + 303 serve_18_from_22 + 390 serve_18_from_24 + 318 serve_18_from_25 + 343 serve_18_from_26
   + 400 serve_18_from_27 + 275 serve_18_from_28 + 273 serve_18_from_29 + 276 serve_18_from_30
   + 222 serve_18_from_32 + 291 serve_18_from_35 + 425 serve_18_from_36 + 110 serve_19_from_3 + 535 serve_19_from_4
   + 194 serve_19_from_8 + 610 serve_19_from_9 + 83 serve_19_from_11 + 310 serve_19_from_13 + 23 serve_19_from_15
   + 113 serve_19_from_16 + 460 serve_19_from_17 + 456 serve_19_from_18 + 0 serve_19_from_19 + 52 serve_19_from_20
   + 586 serve_19_from_21 + 319 serve_19_from_25 + 182 serve_19_from_28 + 162 serve_19_from_31
   + 280 serve_19_from_32 + 158 serve_19_from_33 + 160 serve_20_from_3 + 491 serve_20_from_4 + 214 serve_20_from_8
   + 573 serve_20_from_10 + 133 serve_20_from_11 + 259 serve_20_from_13 + 30 serve_20_from_15 + 162 serve_20_from_16
   + 512 serve_20_from_17 + 484 serve_20_from_18 + 52 serve_20_from_19 + 0 serve_20_from_20 + 554 serve_20_from_21
   + 310 serve_20_from_25 + 216 serve_20_from_28 + 142 serve_20_from_31 + 323 serve_20_from_32
   + 200 serve_20_from_33 + 68 serve_21_from_1 + 465 serve_21_from_2 + 192 serve_21_from_4 + 283 serve_21_from_5
   + 502 serve_21_from_8 + 112 serve_21_from_10 + 380 serve_21_from_12 + 385 serve_21_from_13 + 576 serve_21_from_15
   + 586 serve_21_from_19 + 554 serve_21_from_20 + 0 serve_21_from_21 + 535 serve_21_from_22 + 326 serve_21_from_25
   + 372 serve_21_from_26 + 566 serve_21_from_28 + 476 serve_21_from_34 + 448 serve_21_from_35 + 489 serve_22_from_1
   + 81 serve_22_from_2 + 324 serve_22_from_5 + 216 serve_22_from_6 + 221 serve_22_from_7 + 300 serve_22_from_9
   + 175 serve_22_from_12 + 235 serve_22_from_14 + 303 serve_22_from_18 + 0 serve_22_from_22 + 159 serve_22_from_23
   + 127 serve_22_from_24 + 415 serve_22_from_25 + 163 serve_22_from_26 + 443 serve_22_from_29
   + 111 serve_22_from_30 + 257 serve_22_from_34 + 90 serve_22_from_35 + 597 serve_23_from_1 + 195 serve_23_from_2
   + 398 serve_23_from_5 + 306 serve_23_from_6 + 63 serve_23_from_7 + 383 serve_23_from_9 + 272 serve_23_from_12
   + 137 serve_23_from_14 + 437 serve_23_from_18 + 159 serve_23_from_22 + 0 serve_23_from_23 + 50 serve_23_from_24
   + 571 serve_23_from_25 + 291 serve_23_from_26 + 505 serve_23_from_29 + 169 serve_23_from_30
   + 250 serve_23_from_34 + 238 serve_23_from_35 + 595 serve_24_from_1 + 182 serve_24_from_2 + 406 serve_24_from_5
   + 256 serve_24_from_6 + 109 serve_24_from_7 + 333 serve_24_from_9 + 269 serve_24_from_12 + 181 serve_24_from_14
   + 390 serve_24_from_18 + 127 serve_24_from_22 + 50 serve_24_from_23 + 0 serve_24_from_24 + 542 serve_24_from_25
   + 278 serve_24_from_26 + 457 serve_24_from_29 + 119 serve_24_from_30 + 277 serve_24_from_34
   + 215 serve_24_from_35 + 340 serve_25_from_1 + 387 serve_25_from_2 + 328 serve_25_from_3 + 378 serve_25_from_4
   + 181 serve_25_from_8 + 374 serve_25_from_11 + 362 serve_25_from_12 + 323 serve_25_from_13 + 319 serve_25_from_15
   + 318 serve_25_from_18 + 319 serve_25_from_19 + 310 serve_25_from_20 + 326 serve_25_from_21 + 0 serve_25_from_25
   + 308 serve_25_from_26 + 245 serve_25_from_28 + 329 serve_25_from_32 + 335 serve_25_from_35 + 326 serve_26_from_1
   + 96 serve_26_from_2 + 187 serve_26_from_5 + 332 serve_26_from_6 + 344 serve_26_from_7 + 408 serve_26_from_9
   + 62 serve_26_from_12 + 299 serve_26_from_14 + 343 serve_26_from_18 + 372 serve_26_from_21 + 163 serve_26_from_22
   + 291 serve_26_from_23 + 278 serve_26_from_24 + 308 serve_26_from_25 + 0 serve_26_from_26 + 268 serve_26_from_30
   + 227 serve_26_from_34 + 80 serve_26_from_35 + 537 serve_27_from_3 + 434 serve_27_from_6 + 548 serve_27_from_8
   + 350 serve_27_from_9 + 589 serve_27_from_11 + 669 serve_27_from_15 + 578 serve_27_from_16 + 272 serve_27_from_17
   + 400 serve_27_from_18 + 646 serve_27_from_19 + 648 serve_27_from_22 + 0 serve_27_from_27 + 502 serve_27_from_28
   + 229 serve_27_from_29 + 567 serve_27_from_30 + 384 serve_27_from_32 + 598 serve_27_from_33 + 56 serve_27_from_36
   + 111 serve_28_from_3 + 442 serve_28_from_6 + 64 serve_28_from_8 + 428 serve_28_from_9 + 181 serve_28_from_11
   + 412 serve_28_from_13 + 200 serve_28_from_15 + 200 serve_28_from_16 + 381 serve_28_from_17
   + 275 serve_28_from_18 + 182 serve_28_from_19 + 216 serve_28_from_20 + 245 serve_28_from_25 + 0 serve_28_from_28
   + 343 serve_28_from_31 + 118 serve_28_from_32 + 257 serve_28_from_33 + 477 serve_28_from_35 + 516 serve_29_from_2
   + 229 serve_29_from_6 + 550 serve_29_from_7 + 513 serve_29_from_8 + 148 serve_29_from_9 + 439 serve_29_from_17
   + 273 serve_29_from_18 + 443 serve_29_from_22 + 505 serve_29_from_23 + 457 serve_29_from_24
   + 556 serve_29_from_26 + 229 serve_29_from_27 + 492 serve_29_from_28 + 0 serve_29_from_29 + 350 serve_29_from_30
   + 388 serve_29_from_32 + 483 serve_29_from_35 + 217 serve_29_from_36 + 192 serve_30_from_2 + 435 serve_30_from_5
   + 137 serve_30_from_6 + 227 serve_30_from_7 + 217 serve_30_from_9 + 285 serve_30_from_12 + 291 serve_30_from_14
   + 276 serve_30_from_18 + 111 serve_30_from_22 + 169 serve_30_from_23 + 119 serve_30_from_24
   + 473 serve_30_from_25 + 268 serve_30_from_26 + 350 serve_30_from_29 + 0 serve_30_from_30 + 498 serve_30_from_32
   + 354 serve_30_from_34 + 189 serve_30_from_35 + 256 serve_31_from_3 + 562 serve_31_from_4 + 353 serve_31_from_8
   + 659 serve_31_from_10 + 193 serve_31_from_11 + 305 serve_31_from_13 + 147 serve_31_from_15
   + 203 serve_31_from_16 + 563 serve_31_from_17 + 617 serve_31_from_18 + 162 serve_31_from_19
   + 142 serve_31_from_20 + 659 serve_31_from_21 + 448 serve_31_from_25 + 343 serve_31_from_28 + 0 serve_31_from_31
   + 435 serve_31_from_32 + 200 serve_31_from_33 + 180 serve_32_from_3 + 383 serve_32_from_6 + 168 serve_32_from_8
   + 350 serve_32_from_9 + 249 serve_32_from_11 + 302 serve_32_from_15 + 254 serve_32_from_16 + 289 serve_32_from_17
   + 222 serve_32_from_18 + 280 serve_32_from_19 + 323 serve_32_from_20 + 329 serve_32_from_25
   + 384 serve_32_from_27 + 118 serve_32_from_28 + 388 serve_32_from_29 + 0 serve_32_from_32 + 300 serve_32_from_33
   + 432 serve_32_from_36 + 146 serve_33_from_3 + 301 serve_33_from_8 + 650 serve_33_from_9 + 86 serve_33_from_11
   + 454 serve_33_from_13 + 172 serve_33_from_15 + 58 serve_33_from_16 + 365 serve_33_from_17 + 516 serve_33_from_18
   + 158 serve_33_from_19 + 200 serve_33_from_20 + 460 serve_33_from_25 + 598 serve_33_from_27
   + 257 serve_33_from_28 + 200 serve_33_from_31 + 300 serve_33_from_32 + 0 serve_33_from_33 + 654 serve_33_from_36
   + 410 serve_34_from_1 + 197 serve_34_from_2 + 193 serve_34_from_5 + 473 serve_34_from_6 + 262 serve_34_from_7
   + 557 serve_34_from_9 + 166 serve_34_from_12 + 151 serve_34_from_14 + 541 serve_34_from_18 + 476 serve_34_from_21
   + 257 serve_34_from_22 + 250 serve_34_from_23 + 277 serve_34_from_24 + 525 serve_34_from_25
   + 227 serve_34_from_26 + 354 serve_34_from_30 + 0 serve_34_from_34 + 251 serve_34_from_35 + 405 serve_35_from_1
   + 60 serve_35_from_2 + 261 serve_35_from_5 + 257 serve_35_from_6 + 297 serve_35_from_7 + 434 serve_35_from_8
   + 335 serve_35_from_9 + 115 serve_35_from_12 + 281 serve_35_from_14 + 291 serve_35_from_18 + 90 serve_35_from_22
   + 238 serve_35_from_23 + 215 serve_35_from_24 + 335 serve_35_from_25 + 80 serve_35_from_26 + 189 serve_35_from_30
   + 251 serve_35_from_34 + 0 serve_35_from_35 + 589 serve_36_from_3 + 438 serve_36_from_6 + 592 serve_36_from_8
   + 354 serve_36_from_9 + 643 serve_36_from_11 + 633 serve_36_from_16 + 327 serve_36_from_17 + 425 serve_36_from_18
   + 654 serve_36_from_22 + 674 serve_36_from_24 + 56 serve_36_from_27 + 550 serve_36_from_28 + 217 serve_36_from_29
   + 565 serve_36_from_30 + 432 serve_36_from_32 + 654 serve_36_from_33 + 683 serve_36_from_35 + 0 serve_36_from_36
Subject To
 town_1: serve_1_from_1 + serve_1_from_2 + serve_1_from_4 + serve_1_from_5 + serve_1_from_8 + serve_1_from_10
   + serve_1_from_12 + serve_1_from_13 + serve_1_from_14 + serve_1_from_18 + serve_1_from_21 + serve_1_from_22
   + serve_1_from_25 + serve_1_from_26 + serve_1_from_28 + serve_1_from_30 + serve_1_from_34 + serve_1_from_35 = 1
 town_2: serve_2_from_1 + serve_2_from_2 + serve_2_from_5 + serve_2_from_6 + serve_2_from_7 + serve_2_from_9
   + serve_2_from_12 + serve_2_from_14 + serve_2_from_18 + serve_2_from_21 + serve_2_from_22 + serve_2_from_23
   + serve_2_from_24 + serve_2_from_25 + serve_2_from_26 + serve_2_from_30 + serve_2_from_34 + serve_2_from_35 = 1
 town_3: serve_3_from_3 + serve_3_from_6 + serve_3_from_8 + serve_3_from_9 + serve_3_from_11 + serve_3_from_13
   + serve_3_from_15 + serve_3_from_16 + serve_3_from_17 + serve_3_from_18 + serve_3_from_19 + serve_3_from_20
   + serve_3_from_25 + serve_3_from_27 + serve_3_from_28 + serve_3_from_31 + serve_3_from_32 + serve_3_from_33 = 1
 town_4: serve_4_from_1 + serve_4_from_3 + serve_4_from_4 + serve_4_from_5 + serve_4_from_8 + serve_4_from_10
   + serve_4_from_11 + serve_4_from_12 + serve_4_from_13 + serve_4_from_15 + serve_4_from_19 + serve_4_from_20
   + serve_4_from_21 + serve_4_from_25 + serve_4_from_26 + serve_4_from_28 + serve_4_from_31 + serve_4_from_35 = 1
 town_5: serve_5_from_1 + serve_5_from_2 + serve_5_from_4 + serve_5_from_5 + serve_5_from_6 + serve_5_from_7
   + serve_5_from_10 + serve_5_from_12 + serve_5_from_14 + serve_5_from_21 + serve_5_from_22 + serve_5_from_23
   + serve_5_from_24 + serve_5_from_25 + serve_5_from_26 + serve_5_from_30 + serve_5_from_34 + serve_5_from_35 = 1
 town_6: serve_6_from_2 + serve_6_from_6 + serve_6_from_7 + serve_6_from_8 + serve_6_from_9 + serve_6_from_12
   + serve_6_from_14 + serve_6_from_18 + serve_6_from_22 + serve_6_from_23 + serve_6_from_24 + serve_6_from_26
   + serve_6_from_27 + serve_6_from_29 + serve_6_from_30 + serve_6_from_32 + serve_6_from_35 + serve_6_from_36 = 1
 town_7: serve_7_from_1 + serve_7_from_2 + serve_7_from_5 + serve_7_from_6 + serve_7_from_7 + serve_7_from_9
   + serve_7_from_12 + serve_7_from_14 + serve_7_from_18 + serve_7_from_22 + serve_7_from_23 + serve_7_from_24
   + serve_7_from_25 + serve_7_from_26 + serve_7_from_29 + serve_7_from_30 + serve_7_from_34 + serve_7_from_35 = 1
 town_8: serve_8_from_3 + serve_8_from_6 + serve_8_from_8 + serve_8_from_9 + serve_8_from_11 + serve_8_from_13
   + serve_8_from_15 + serve_8_from_16 + serve_8_from_18 + serve_8_from_19 + serve_8_from_20 + serve_8_from_25
   + serve_8_from_26 + serve_8_from_28 + serve_8_from_31 + serve_8_from_32 + serve_8_from_33 + serve_8_from_35 = 1
 town_9: serve_9_from_2 + serve_9_from_6 + serve_9_from_7 + serve_9_from_8 + serve_9_from_9 + serve_9_from_12
   + serve_9_from_18 + serve_9_from_22 + serve_9_from_23 + serve_9_from_24 + serve_9_from_26 + serve_9_from_27
   + serve_9_from_28 + serve_9_from_29 + serve_9_from_30 + serve_9_from_32 + serve_9_from_35 + serve_9_from_36 = 1
 town_10: serve_10_from_1 + serve_10_from_2 + serve_10_from_4 + serve_10_from_5 + serve_10_from_8 + serve_10_from_10
   + serve_10_from_12 + serve_10_from_13 + serve_10_from_15 + serve_10_from_19 + serve_10_from_20 + serve_10_from_21
   + serve_10_from_22 + serve_10_from_25 + serve_10_from_26 + serve_10_from_28 + serve_10_from_34 + serve_10_from_35
   = 1
 town_11: serve_11_from_3 + serve_11_from_4 + serve_11_from_8 + serve_11_from_9 + serve_11_from_11
   + serve_11_from_13 + serve_11_from_15 + serve_11_from_16 + serve_11_from_17 + serve_11_from_18 + serve_11_from_19
   + serve_11_from_20 + serve_11_from_25 + serve_11_from_27 + serve_11_from_28 + serve_11_from_31 + serve_11_from_32
   + serve_11_from_33 = 1
 town_12: serve_12_from_1 + serve_12_from_2 + serve_12_from_5 + serve_12_from_6 + serve_12_from_7 + serve_12_from_9
   + serve_12_from_12 + serve_12_from_14 + serve_12_from_18 + serve_12_from_21 + serve_12_from_22 + serve_12_from_23
   + serve_12_from_24 + serve_12_from_25 + serve_12_from_26 + serve_12_from_30 + serve_12_from_34 + serve_12_from_35
   = 1
 town_13: serve_13_from_1 + serve_13_from_3 + serve_13_from_4 + serve_13_from_8 + serve_13_from_10
   + serve_13_from_11 + serve_13_from_13 + serve_13_from_15 + serve_13_from_16 + serve_13_from_19 + serve_13_from_20
   + serve_13_from_21 + serve_13_from_25 + serve_13_from_26 + serve_13_from_28 + serve_13_from_31 + serve_13_from_32
   + serve_13_from_33 = 1
 town_14: serve_14_from_1 + serve_14_from_2 + serve_14_from_5 + serve_14_from_6 + serve_14_from_7 + serve_14_from_9
   + serve_14_from_12 + serve_14_from_14 + serve_14_from_18 + serve_14_from_21 + serve_14_from_22 + serve_14_from_23
   + serve_14_from_24 + serve_14_from_25 + serve_14_from_26 + serve_14_from_30 + serve_14_from_34 + serve_14_from_35
   = 1
 town_15: serve_15_from_3 + serve_15_from_4 + serve_15_from_8 + serve_15_from_10 + serve_15_from_11
   + serve_15_from_13 + serve_15_from_15 + serve_15_from_16 + serve_15_from_17 + serve_15_from_18 + serve_15_from_19
   + serve_15_from_20 + serve_15_from_21 + serve_15_from_25 + serve_15_from_28 + serve_15_from_31 + serve_15_from_32
   + serve_15_from_33 = 1
 town_16: serve_16_from_3 + serve_16_from_6 + serve_16_from_8 + serve_16_from_9 + serve_16_from_11
   + serve_16_from_13 + serve_16_from_15 + serve_16_from_16 + serve_16_from_17 + serve_16_from_18 + serve_16_from_19
   + serve_16_from_20 + serve_16_from_25 + serve_16_from_27 + serve_16_from_28 + serve_16_from_31 + serve_16_from_32
   + serve_16_from_33 = 1
 town_17: serve_17_from_3 + serve_17_from_6 + serve_17_from_8 + serve_17_from_9 + serve_17_from_11
   + serve_17_from_15 + serve_17_from_16 + serve_17_from_17 + serve_17_from_18 + serve_17_from_19 + serve_17_from_20
   + serve_17_from_27 + serve_17_from_28 + serve_17_from_29 + serve_17_from_31 + serve_17_from_32 + serve_17_from_33
   + serve_17_from_36 = 1
 town_18: serve_18_from_2 + serve_18_from_3 + serve_18_from_6 + serve_18_from_8 + serve_18_from_9 + serve_18_from_12
   + serve_18_from_18 + serve_18_from_22 + serve_18_from_24 + serve_18_from_25 + serve_18_from_26 + serve_18_from_27
   + serve_18_from_28 + serve_18_from_29 + serve_18_from_30 + serve_18_from_32 + serve_18_from_35 + serve_18_from_36
   = 1
 town_19: serve_19_from_3 + serve_19_from_4 + serve_19_from_8 + serve_19_from_9 + serve_19_from_11
   + serve_19_from_13 + serve_19_from_15 + serve_19_from_16 + serve_19_from_17 + serve_19_from_18 + serve_19_from_19
   + serve_19_from_20 + serve_19_from_21 + serve_19_from_25 + serve_19_from_28 + serve_19_from_31 + serve_19_from_32
   + serve_19_from_33 = 1
 town_20: serve_20_from_3 + serve_20_from_4 + serve_20_from_8 + serve_20_from_10 + serve_20_from_11
   + serve_20_from_13 + serve_20_from_15 + serve_20_from_16 + serve_20_from_17 + serve_20_from_18 + serve_20_from_19
   + serve_20_from_20 + serve_20_from_21 + serve_20_from_25 + serve_20_from_28 + serve_20_from_31 + serve_20_from_32
   + serve_20_from_33 = 1
 town_21: serve_21_from_1 + serve_21_from_2 + serve_21_from_4 + serve_21_from_5 + serve_21_from_8 + serve_21_from_10
   + serve_21_from_12 + serve_21_from_13 + serve_21_from_15 + serve_21_from_19 + serve_21_from_20 + serve_21_from_21
   + serve_21_from_22 + serve_21_from_25 + serve_21_from_26 + serve_21_from_28 + serve_21_from_34 + serve_21_from_35
   = 1
 town_22: serve_22_from_1 + serve_22_from_2 + serve_22_from_5 + serve_22_from_6 + serve_22_from_7 + serve_22_from_9
   + serve_22_from_12 + serve_22_from_14 + serve_22_from_18 + serve_22_from_22 + serve_22_from_23 + serve_22_from_24
   + serve_22_from_25 + serve_22_from_26 + serve_22_from_29 + serve_22_from_30 + serve_22_from_34 + serve_22_from_35
   = 1
 town_23: serve_23_from_1 + serve_23_from_2 + serve_23_from_5 + serve_23_from_6 + serve_23_from_7 + serve_23_from_9
   + serve_23_from_12 + serve_23_from_14 + serve_23_from_18 + serve_23_from_22 + serve_23_from_23 + serve_23_from_24
   + serve_23_from_25 + serve_23_from_26 + serve_23_from_29 + serve_23_from_30 + serve_23_from_34 + serve_23_from_35
   = 1
 town_24: serve_24_from_1 + serve_24_from_2 + serve_24_from_5 + serve_24_from_6 + serve_24_from_7 + serve_24_from_9
   + serve_24_from_12 + serve_24_from_14 + serve_24_from_18 + serve_24_from_22 + serve_24_from_23 + serve_24_from_24
   + serve_24_from_25 + serve_24_from_26 + serve_24_from_29 + serve_24_from_30 + serve_24_from_34 + serve_24_from_35
   = 1
 town_25: serve_25_from_1 + serve_25_from_2 + serve_25_from_3 + serve_25_from_4 + serve_25_from_8 + serve_25_from_11
   + serve_25_from_12 + serve_25_from_13 + serve_25_from_15 + serve_25_from_18 + serve_25_from_19 + serve_25_from_20
   + serve_25_from_21 + serve_25_from_25 + serve_25_from_26 + serve_25_from_28 + serve_25_from_32 + serve_25_from_35
   = 1
 town_26: serve_26_from_1 + serve_26_from_2 + serve_26_from_5 + serve_26_from_6 + serve_26_from_7 + serve_26_from_9
   + serve_26_from_12 + serve_26_from_14 + serve_26_from_18 + serve_26_from_21 + serve_26_from_22 + serve_26_from_23
   + serve_26_from_24 + serve_26_from_25 + serve_26_from_26 + serve_26_from_30 + serve_26_from_34 + serve_26_from_35
   = 1
 town_27: serve_27_from_3 + serve_27_from_6 + serve_27_from_8 + serve_27_from_9 + serve_27_from_11
   + serve_27_from_15 + serve_27_from_16 + serve_27_from_17 + serve_27_from_18 + serve_27_from_19 + serve_27_from_22
   + serve_27_from_27 + serve_27_from_28 + serve_27_from_29 + serve_27_from_30 + serve_27_from_32 + serve_27_from_33
   + serve_27_from_36 = 1
 town_28: serve_28_from_3 + serve_28_from_6 + serve_28_from_8 + serve_28_from_9 + serve_28_from_11
   + serve_28_from_13 + serve_28_from_15 + serve_28_from_16 + serve_28_from_17 + serve_28_from_18 + serve_28_from_19
   + serve_28_from_20 + serve_28_from_25 + serve_28_from_28 + serve_28_from_31 + serve_28_from_32 + serve_28_from_33
   + serve_28_from_35 = 1
 town_29: serve_29_from_2 + serve_29_from_6 + serve_29_from_7 + serve_29_from_8 + serve_29_from_9 + serve_29_from_17
   + serve_29_from_18 + serve_29_from_22 + serve_29_from_23 + serve_29_from_24 + serve_29_from_26 + serve_29_from_27
   + serve_29_from_28 + serve_29_from_29 + serve_29_from_30 + serve_29_from_32 + serve_29_from_35 + serve_29_from_36
   = 1
 town_30: serve_30_from_2 + serve_30_from_5 + serve_30_from_6 + serve_30_from_7 + serve_30_from_9 + serve_30_from_12
   + serve_30_from_14 + serve_30_from_18 + serve_30_from_22 + serve_30_from_23 + serve_30_from_24 + serve_30_from_25
   + serve_30_from_26 + serve_30_from_29 + serve_30_from_30 + serve_30_from_32 + serve_30_from_34 + serve_30_from_35
   = 1
 town_31: serve_31_from_3 + serve_31_from_4 + serve_31_from_8 + serve_31_from_10 + serve_31_from_11
   + serve_31_from_13 + serve_31_from_15 + serve_31_from_16 + serve_31_from_17 + serve_31_from_18 + serve_31_from_19
   + serve_31_from_20 + serve_31_from_21 + serve_31_from_25 + serve_31_from_28 + serve_31_from_31 + serve_31_from_32
   + serve_31_from_33 = 1
 town_32: serve_32_from_3 + serve_32_from_6 + serve_32_from_8 + serve_32_from_9 + serve_32_from_11
   + serve_32_from_15 + serve_32_from_16 + serve_32_from_17 + serve_32_from_18 + serve_32_from_19 + serve_32_from_20
   + serve_32_from_25 + serve_32_from_27 + serve_32_from_28 + serve_32_from_29 + serve_32_from_32 + serve_32_from_33
   + serve_32_from_36 = 1
 town_33: serve_33_from_3 + serve_33_from_8 + serve_33_from_9 + serve_33_from_11 + serve_33_from_13
   + serve_33_from_15 + serve_33_from_16 + serve_33_from_17 + serve_33_from_18 + serve_33_from_19 + serve_33_from_20
   + serve_33_from_25 + serve_33_from_27 + serve_33_from_28 + serve_33_from_31 + serve_33_from_32 + serve_33_from_33
   + serve_33_from_36 = 1
 town_34: serve_34_from_1 + serve_34_from_2 + serve_34_from_5 + serve_34_from_6 + serve_34_from_7 + serve_34_from_9
   + serve_34_from_12 + serve_34_from_14 + serve_34_from_18 + serve_34_from_21 + serve_34_from_22 + serve_34_from_23
   + serve_34_from_24 + serve_34_from_25 + serve_34_from_26 + serve_34_from_30 + serve_34_from_34 + serve_34_from_35
   = 1
 town_35: serve_35_from_1 + serve_35_from_2 + serve_35_from_5 + serve_35_from_6 + serve_35_from_7 + serve_35_from_8
   + serve_35_from_9 + serve_35_from_12 + serve_35_from_14 + serve_35_from_18 + serve_35_from_22 + serve_35_from_23
   + serve_35_from_24 + serve_35_from_25 + serve_35_from_26 + serve_35_from_30 + serve_35_from_34 + serve_35_from_35
   = 1
 town_36: serve_36_from_3 + serve_36_from_6 + serve_36_from_8 + serve_36_from_9 + serve_36_from_11
   + serve_36_from_16 + serve_36_from_17 + serve_36_from_18 + serve_36_from_22 + serve_36_from_24 + serve_36_from_27
   + serve_36_from_28 + serve_36_from_29 + serve_36_from_30 + serve_36_from_32 + serve_36_from_33 + serve_36_from_35
   + serve_36_from_36 = 1
 depots: open_1 + open_2 + open_3 + open_4 + open_5 + open_6 + open_7 + open_8 + open_9 + open_10 + open_11
   + open_12 + open_13 + open_14 + open_15 + open_16 + open_17 + open_18 + open_19 + open_20 + open_21 + open_22
   + open_23 + open_24 + open_25 + open_26 + open_27 + open_28 + open_29 + open_30 + open_31 + open_32 + open_33
   + open_34 + open_35 + open_36 = 6
 capacity_1: 18 serve_1_from_1 + 7 serve_2_from_1 + 8 serve_4_from_1 + 19 serve_5_from_1 + 6 serve_7_from_1
   + 6 serve_10_from_1 + 18 serve_12_from_1 + 8 serve_13_from_1 + 5 serve_14_from_1 + 16 serve_21_from_1
   + 9 serve_22_from_1 + 2 serve_23_from_1 + 8 serve_24_from_1 + 20 serve_25_from_1 + 11 serve_26_from_1
   + 13 serve_34_from_1 + 3 serve_35_from_1 - 65 open_1 <= 0
 capacity_2: 18 serve_1_from_2 + 7 serve_2_from_2 + 19 serve_5_from_2 + 10 serve_6_from_2 + 6 serve_7_from_2
   + 12 serve_9_from_2 + 6 serve_10_from_2 + 18 serve_12_from_2 + 5 serve_14_from_2 + 1 serve_18_from_2
   + 16 serve_21_from_2 + 9 serve_22_from_2 + 2 serve_23_from_2 + 8 serve_24_from_2 + 20 serve_25_from_2
   + 11 serve_26_from_2 + 1 serve_29_from_2 + 15 serve_30_from_2 + 13 serve_34_from_2 + 3 serve_35_from_2
   - 65 open_2 <= 0
 capacity_3: 14 serve_3_from_3 + 8 serve_4_from_3 + 5 serve_8_from_3 + 12 serve_11_from_3 + 8 serve_13_from_3
   + 20 serve_15_from_3 + 11 serve_16_from_3 + 2 serve_17_from_3 + 1 serve_18_from_3 + 3 serve_19_from_3
   + 13 serve_20_from_3 + 20 serve_25_from_3 + 20 serve_27_from_3 + 18 serve_28_from_3 + 14 serve_31_from_3
   + 11 serve_32_from_3 + 6 serve_33_from_3 + 9 serve_36_from_3 - 65 open_3 <= 0
 capacity_4: 18 serve_1_from_4 + 8 serve_4_from_4 + 19 serve_5_from_4 + 6 serve_10_from_4 + 12 serve_11_from_4
   + 8 serve_13_from_4 + 20 serve_15_from_4 + 3 serve_19_from_4 + 13 serve_20_from_4 + 16 serve_21_from_4
   + 20 serve_25_from_4 + 14 serve_31_from_4 - 65 open_4 <= 0
 capacity_5: 18 serve_1_from_5 + 7 serve_2_from_5 + 8 serve_4_from_5 + 19 serve_5_from_5 + 6 serve_7_from_5
   + 6 serve_10_from_5 + 18 serve_12_from_5 + 5 serve_14_from_5 + 16 serve_21_from_5 + 9 serve_22_from_5
   + 2 serve_23_from_5 + 8 serve_24_from_5 + 11 serve_26_from_5 + 15 serve_30_from_5 + 13 serve_34_from_5
   + 3 serve_35_from_5 - 65 open_5 <= 0
 capacity_6: 7 serve_2_from_6 + 14 serve_3_from_6 + 19 serve_5_from_6 + 10 serve_6_from_6 + 6 serve_7_from_6
   + 5 serve_8_from_6 + 12 serve_9_from_6 + 18 serve_12_from_6 + 5 serve_14_from_6 + 11 serve_16_from_6
   + 2 serve_17_from_6 + 1 serve_18_from_6 + 9 serve_22_from_6 + 2 serve_23_from_6 + 8 serve_24_from_6
   + 11 serve_26_from_6 + 20 serve_27_from_6 + 18 serve_28_from_6 + 1 serve_29_from_6 + 15 serve_30_from_6
   + 11 serve_32_from_6 + 13 serve_34_from_6 + 3 serve_35_from_6 + 9 serve_36_from_6 - 65 open_6 <= 0
 capacity_7: 7 serve_2_from_7 + 19 serve_5_from_7 + 10 serve_6_from_7 + 6 serve_7_from_7 + 12 serve_9_from_7
   + 18 serve_12_from_7 + 5 serve_14_from_7 + 9 serve_22_from_7 + 2 serve_23_from_7 + 8 serve_24_from_7
   + 11 serve_26_from_7 + 1 serve_29_from_7 + 15 serve_30_from_7 + 13 serve_34_from_7 + 3 serve_35_from_7
   - 65 open_7 <= 0
 capacity_8: 18 serve_1_from_8 + 14 serve_3_from_8 + 8 serve_4_from_8 + 10 serve_6_from_8 + 5 serve_8_from_8
   + 12 serve_9_from_8 + 6 serve_10_from_8 + 12 serve_11_from_8 + 8 serve_13_from_8 + 20 serve_15_from_8
   + 11 serve_16_from_8 + 2 serve_17_from_8 + 1 serve_18_from_8 + 3 serve_19_from_8 + 13 serve_20_from_8
   + 16 serve_21_from_8 + 20 serve_25_from_8 + 20 serve_27_from_8 + 18 serve_28_from_8 + 1 serve_29_from_8
   + 14 serve_31_from_8 + 11 serve_32_from_8 + 6 serve_33_from_8 + 3 serve_35_from_8 + 9 serve_36_from_8 - 65 open_8
   <= 0
 capacity_9: 7 serve_2_from_9 + 14 serve_3_from_9 + 10 serve_6_from_9 + 6 serve_7_from_9 + 5 serve_8_from_9
   + 12 serve_9_from_9 + 12 serve_11_from_9 + 18 serve_12_from_9 + 5 serve_14_from_9 + 11 serve_16_from_9
   + 2 serve_17_from_9 + 1 serve_18_from_9 + 3 serve_19_from_9 + 9 serve_22_from_9 + 2 serve_23_from_9
   + 8 serve_24_from_9 + 11 serve_26_from_9 + 20 serve_27_from_9 + 18 serve_28_from_9 + 1 serve_29_from_9
   + 15 serve_30_from_9 + 11 serve_32_from_9 + 6 serve_33_from_9 + 13 serve_34_from_9 + 3 serve_35_from_9
   + 9 serve_36_from_9 - 65 open_9 <= 0
 capacity_10: 18 serve_1_from_10 + 8 serve_4_from_10 + 19 serve_5_from_10 + 6 serve_10_from_10 + 8 serve_13_from_10
   + 20 serve_15_from_10 + 13 serve_20_from_10 + 16 serve_21_from_10 + 14 serve_31_from_10 - 65 open_10 <= 0
 capacity_11: 14 serve_3_from_11 + 8 serve_4_from_11 + 5 serve_8_from_11 + 12 serve_11_from_11 + 8 serve_13_from_11
   + 20 serve_15_from_11 + 11 serve_16_from_11 + 2 serve_17_from_11 + 3 serve_19_from_11 + 13 serve_20_from_11
   + 20 serve_25_from_11 + 20 serve_27_from_11 + 18 serve_28_from_11 + 14 serve_31_from_11 + 11 serve_32_from_11
   + 6 serve_33_from_11 + 9 serve_36_from_11 - 65 open_11 <= 0
 capacity_12: 18 serve_1_from_12 + 7 serve_2_from_12 + 8 serve_4_from_12 + 19 serve_5_from_12 + 10 serve_6_from_12
   + 6 serve_7_from_12 + 12 serve_9_from_12 + 6 serve_10_from_12 + 18 serve_12_from_12 + 5 serve_14_from_12
   + 1 serve_18_from_12 + 16 serve_21_from_12 + 9 serve_22_from_12 + 2 serve_23_from_12 + 8 serve_24_from_12
   + 20 serve_25_from_12 + 11 serve_26_from_12 + 15 serve_30_from_12 + 13 serve_34_from_12 + 3 serve_35_from_12
   - 65 open_12 <= 0
 capacity_13: 18 serve_1_from_13 + 14 serve_3_from_13 + 8 serve_4_from_13 + 5 serve_8_from_13 + 6 serve_10_from_13
   + 12 serve_11_from_13 + 8 serve_13_from_13 + 20 serve_15_from_13 + 11 serve_16_from_13 + 3 serve_19_from_13
   + 13 serve_20_from_13 + 16 serve_21_from_13 + 20 serve_25_from_13 + 18 serve_28_from_13 + 14 serve_31_from_13
   + 6 serve_33_from_13 - 65 open_13 <= 0
 capacity_14: 18 serve_1_from_14 + 7 serve_2_from_14 + 19 serve_5_from_14 + 10 serve_6_from_14 + 6 serve_7_from_14
   + 18 serve_12_from_14 + 5 serve_14_from_14 + 9 serve_22_from_14 + 2 serve_23_from_14 + 8 serve_24_from_14
   + 11 serve_26_from_14 + 15 serve_30_from_14 + 13 serve_34_from_14 + 3 serve_35_from_14 - 65 open_14 <= 0
 capacity_15: 14 serve_3_from_15 + 8 serve_4_from_15 + 5 serve_8_from_15 + 6 serve_10_from_15 + 12 serve_11_from_15
   + 8 serve_13_from_15 + 20 serve_15_from_15 + 11 serve_16_from_15 + 2 serve_17_from_15 + 3 serve_19_from_15
   + 13 serve_20_from_15 + 16 serve_21_from_15 + 20 serve_25_from_15 + 20 serve_27_from_15 + 18 serve_28_from_15
   + 14 serve_31_from_15 + 11 serve_32_from_15 + 6 serve_33_from_15 - 65 open_15 <= 0
 capacity_16: 14 serve_3_from_16 + 5 serve_8_from_16 + 12 serve_11_from_16 + 8 serve_13_from_16
   + 20 serve_15_from_16 + 11 serve_16_from_16 + 2 serve_17_from_16 + 3 serve_19_from_16 + 13 serve_20_from_16
   + 20 serve_27_from_16 + 18 serve_28_from_16 + 14 serve_31_from_16 + 11 serve_32_from_16 + 6 serve_33_from_16
   + 9 serve_36_from_16 - 65 open_16 <= 0
 capacity_17: 14 serve_3_from_17 + 12 serve_11_from_17 + 20 serve_15_from_17 + 11 serve_16_from_17
   + 2 serve_17_from_17 + 3 serve_19_from_17 + 13 serve_20_from_17 + 20 serve_27_from_17 + 18 serve_28_from_17
   + 1 serve_29_from_17 + 14 serve_31_from_17 + 11 serve_32_from_17 + 6 serve_33_from_17 + 9 serve_36_from_17
   - 65 open_17 <= 0
 capacity_18: 18 serve_1_from_18 + 7 serve_2_from_18 + 14 serve_3_from_18 + 10 serve_6_from_18 + 6 serve_7_from_18
   + 5 serve_8_from_18 + 12 serve_9_from_18 + 12 serve_11_from_18 + 18 serve_12_from_18 + 5 serve_14_from_18
   + 20 serve_15_from_18 + 11 serve_16_from_18 + 2 serve_17_from_18 + 1 serve_18_from_18 + 3 serve_19_from_18
   + 13 serve_20_from_18 + 9 serve_22_from_18 + 2 serve_23_from_18 + 8 serve_24_from_18 + 20 serve_25_from_18
   + 11 serve_26_from_18 + 20 serve_27_from_18 + 18 serve_28_from_18 + 1 serve_29_from_18 + 15 serve_30_from_18
   + 14 serve_31_from_18 + 11 serve_32_from_18 + 6 serve_33_from_18 + 13 serve_34_from_18 + 3 serve_35_from_18
   + 9 serve_36_from_18 - 65 open_18 <= 0
 capacity_19: 14 serve_3_from_19 + 8 serve_4_from_19 + 5 serve_8_from_19 + 6 serve_10_from_19 + 12 serve_11_from_19
   + 8 serve_13_from_19 + 20 serve_15_from_19 + 11 serve_16_from_19 + 2 serve_17_from_19 + 3 serve_19_from_19
   + 13 serve_20_from_19 + 16 serve_21_from_19 + 20 serve_25_from_19 + 20 serve_27_from_19 + 18 serve_28_from_19
   + 14 serve_31_from_19 + 11 serve_32_from_19 + 6 serve_33_from_19 - 65 open_19 <= 0
 capacity_20: 14 serve_3_from_20 + 8 serve_4_from_20 + 5 serve_8_from_20 + 6 serve_10_from_20 + 12 serve_11_from_20
   + 8 serve_13_from_20 + 20 serve_15_from_20 + 11 serve_16_from_20 + 2 serve_17_from_20 + 3 serve_19_from_20
   + 13 serve_20_from_20 + 16 serve_21_from_20 + 20 serve_25_from_20 + 18 serve_28_from_20 + 14 serve_31_from_20
   + 11 serve_32_from_20 + 6 serve_33_from_20 - 65 open_20 <= 0
 capacity_21: 18 serve_1_from_21 + 7 serve_2_from_21 + 8 serve_4_from_21 + 19 serve_5_from_21 + 6 serve_10_from_21
   + 18 serve_12_from_21 + 8 serve_13_from_21 + 5 serve_14_from_21 + 20 serve_15_from_21 + 3 serve_19_from_21
   + 13 serve_20_from_21 + 16 serve_21_from_21 + 20 serve_25_from_21 + 11 serve_26_from_21 + 14 serve_31_from_21
   + 13 serve_34_from_21 - 65 open_21 <= 0
 capacity_22: 18 serve_1_from_22 + 7 serve_2_from_22 + 19 serve_5_from_22 + 10 serve_6_from_22 + 6 serve_7_from_22
   + 12 serve_9_from_22 + 6 serve_10_from_22 + 18 serve_12_from_22 + 5 serve_14_from_22 + 1 serve_18_from_22
   + 16 serve_21_from_22 + 9 serve_22_from_22 + 2 serve_23_from_22 + 8 serve_24_from_22 + 11 serve_26_from_22
   + 20 serve_27_from_22 + 1 serve_29_from_22 + 15 serve_30_from_22 + 13 serve_34_from_22 + 3 serve_35_from_22
   + 9 serve_36_from_22 - 65 open_22 <= 0
 capacity_23: 7 serve_2_from_23 + 19 serve_5_from_23 + 10 serve_6_from_23 + 6 serve_7_from_23 + 12 serve_9_from_23
   + 18 serve_12_from_23 + 5 serve_14_from_23 + 9 serve_22_from_23 + 2 serve_23_from_23 + 8 serve_24_from_23
   + 11 serve_26_from_23 + 1 serve_29_from_23 + 15 serve_30_from_23 + 13 serve_34_from_23 + 3 serve_35_from_23
   - 65 open_23 <= 0
 capacity_24: 7 serve_2_from_24 + 19 serve_5_from_24 + 10 serve_6_from_24 + 6 serve_7_from_24 + 12 serve_9_from_24
   + 18 serve_12_from_24 + 5 serve_14_from_24 + 1 serve_18_from_24 + 9 serve_22_from_24 + 2 serve_23_from_24
   + 8 serve_24_from_24 + 11 serve_26_from_24 + 1 serve_29_from_24 + 15 serve_30_from_24 + 13 serve_34_from_24
   + 3 serve_35_from_24 + 9 serve_36_from_24 - 65 open_24 <= 0
 capacity_25: 18 serve_1_from_25 + 7 serve_2_from_25 + 14 serve_3_from_25 + 8 serve_4_from_25 + 19 serve_5_from_25
   + 6 serve_7_from_25 + 5 serve_8_from_25 + 6 serve_10_from_25 + 12 serve_11_from_25 + 18 serve_12_from_25
   + 8 serve_13_from_25 + 5 serve_14_from_25 + 20 serve_15_from_25 + 11 serve_16_from_25 + 1 serve_18_from_25
   + 3 serve_19_from_25 + 13 serve_20_from_25 + 16 serve_21_from_25 + 9 serve_22_from_25 + 2 serve_23_from_25
   + 8 serve_24_from_25 + 20 serve_25_from_25 + 11 serve_26_from_25 + 18 serve_28_from_25 + 15 serve_30_from_25
   + 14 serve_31_from_25 + 11 serve_32_from_25 + 6 serve_33_from_25 + 13 serve_34_from_25 + 3 serve_35_from_25
   - 65 open_25 <= 0
 capacity_26: 18 serve_1_from_26 + 7 serve_2_from_26 + 8 serve_4_from_26 + 19 serve_5_from_26 + 10 serve_6_from_26
   + 6 serve_7_from_26 + 5 serve_8_from_26 + 12 serve_9_from_26 + 6 serve_10_from_26 + 18 serve_12_from_26
   + 8 serve_13_from_26 + 5 serve_14_from_26 + 1 serve_18_from_26 + 16 serve_21_from_26 + 9 serve_22_from_26
   + 2 serve_23_from_26 + 8 serve_24_from_26 + 20 serve_25_from_26 + 11 serve_26_from_26 + 1 serve_29_from_26
   + 15 serve_30_from_26 + 13 serve_34_from_26 + 3 serve_35_from_26 - 65 open_26 <= 0
 capacity_27: 14 serve_3_from_27 + 10 serve_6_from_27 + 12 serve_9_from_27 + 12 serve_11_from_27
   + 11 serve_16_from_27 + 2 serve_17_from_27 + 1 serve_18_from_27 + 20 serve_27_from_27 + 1 serve_29_from_27
   + 11 serve_32_from_27 + 6 serve_33_from_27 + 9 serve_36_from_27 - 65 open_27 <= 0
 capacity_28: 18 serve_1_from_28 + 14 serve_3_from_28 + 8 serve_4_from_28 + 5 serve_8_from_28 + 12 serve_9_from_28
   + 6 serve_10_from_28 + 12 serve_11_from_28 + 8 serve_13_from_28 + 20 serve_15_from_28 + 11 serve_16_from_28
   + 2 serve_17_from_28 + 1 serve_18_from_28 + 3 serve_19_from_28 + 13 serve_20_from_28 + 16 serve_21_from_28
   + 20 serve_25_from_28 + 20 serve_27_from_28 + 18 serve_28_from_28 + 1 serve_29_from_28 + 14 serve_31_from_28
   + 11 serve_32_from_28 + 6 serve_33_from_28 + 9 serve_36_from_28 - 65 open_28 <= 0
 capacity_29: 10 serve_6_from_29 + 6 serve_7_from_29 + 12 serve_9_from_29 + 2 serve_17_from_29 + 1 serve_18_from_29
   + 9 serve_22_from_29 + 2 serve_23_from_29 + 8 serve_24_from_29 + 20 serve_27_from_29 + 1 serve_29_from_29
   + 15 serve_30_from_29 + 11 serve_32_from_29 + 9 serve_36_from_29 - 65 open_29 <= 0
 capacity_30: 18 serve_1_from_30 + 7 serve_2_from_30 + 19 serve_5_from_30 + 10 serve_6_from_30 + 6 serve_7_from_30
   + 12 serve_9_from_30 + 18 serve_12_from_30 + 5 serve_14_from_30 + 1 serve_18_from_30 + 9 serve_22_from_30
   + 2 serve_23_from_30 + 8 serve_24_from_30 + 11 serve_26_from_30 + 20 serve_27_from_30 + 1 serve_29_from_30
   + 15 serve_30_from_30 + 13 serve_34_from_30 + 3 serve_35_from_30 + 9 serve_36_from_30 - 65 open_30 <= 0
 capacity_31: 14 serve_3_from_31 + 8 serve_4_from_31 + 5 serve_8_from_31 + 12 serve_11_from_31 + 8 serve_13_from_31
   + 20 serve_15_from_31 + 11 serve_16_from_31 + 2 serve_17_from_31 + 3 serve_19_from_31 + 13 serve_20_from_31
   + 18 serve_28_from_31 + 14 serve_31_from_31 + 6 serve_33_from_31 - 65 open_31 <= 0
 capacity_32: 14 serve_3_from_32 + 10 serve_6_from_32 + 5 serve_8_from_32 + 12 serve_9_from_32 + 12 serve_11_from_32
   + 8 serve_13_from_32 + 20 serve_15_from_32 + 11 serve_16_from_32 + 2 serve_17_from_32 + 1 serve_18_from_32
   + 3 serve_19_from_32 + 13 serve_20_from_32 + 20 serve_25_from_32 + 20 serve_27_from_32 + 18 serve_28_from_32
   + 1 serve_29_from_32 + 15 serve_30_from_32 + 14 serve_31_from_32 + 11 serve_32_from_32 + 6 serve_33_from_32
   + 9 serve_36_from_32 - 65 open_32 <= 0
 capacity_33: 14 serve_3_from_33 + 5 serve_8_from_33 + 12 serve_11_from_33 + 8 serve_13_from_33
   + 20 serve_15_from_33 + 11 serve_16_from_33 + 2 serve_17_from_33 + 3 serve_19_from_33 + 13 serve_20_from_33
   + 20 serve_27_from_33 + 18 serve_28_from_33 + 14 serve_31_from_33 + 11 serve_32_from_33 + 6 serve_33_from_33
   + 9 serve_36_from_33 - 65 open_33 <= 0
 capacity_34: 18 serve_1_from_34 + 7 serve_2_from_34 + 19 serve_5_from_34 + 6 serve_7_from_34 + 6 serve_10_from_34
   + 18 serve_12_from_34 + 5 serve_14_from_34 + 16 serve_21_from_34 + 9 serve_22_from_34 + 2 serve_23_from_34
   + 8 serve_24_from_34 + 11 serve_26_from_34 + 15 serve_30_from_34 + 13 serve_34_from_34 + 3 serve_35_from_34
   - 65 open_34 <= 0
 capacity_35: 18 serve_1_from_35 + 7 serve_2_from_35 + 8 serve_4_from_35 + 19 serve_5_from_35 + 10 serve_6_from_35
   + 6 serve_7_from_35 + 5 serve_8_from_35 + 12 serve_9_from_35 + 6 serve_10_from_35 + 18 serve_12_from_35
   + 5 serve_14_from_35 + 1 serve_18_from_35 + 16 serve_21_from_35 + 9 serve_22_from_35 + 2 serve_23_from_35
   + 8 serve_24_from_35 + 20 serve_25_from_35 + 11 serve_26_from_35 + 18 serve_28_from_35 + 1 serve_29_from_35
   + 15 serve_30_from_35 + 13 serve_34_from_35 + 3 serve_35_from_35 + 9 serve_36_from_35 - 65 open_35 <= 0
 capacity_36: 10 serve_6_from_36 + 12 serve_9_from_36 + 2 serve_17_from_36 + 1 serve_18_from_36
   + 20 serve_27_from_36 + 1 serve_29_from_36 + 11 serve_32_from_36 + 6 serve_33_from_36 + 9 serve_36_from_36
   - 65 open_36 <= 0
Binary
 open_1 open_2 open_3 open_4 open_5 open_6 open_7 open_8 open_9 open_10 open_11 open_12 open_13 open_14 open_15
   open_16 open_17 open_18 open_19 open_20 open_21 open_22 open_23 open_24 open_25 open_26 open_27 open_28 open_29
   open_30 open_31 open_32 open_33 open_34 open_35 open_36 serve_1_from_1 serve_1_from_2 serve_1_from_4
   serve_1_from_5 serve_1_from_8 serve_1_from_10 serve_1_from_12 serve_1_from_13 serve_1_from_14 serve_1_from_18
   serve_1_from_21 serve_1_from_22 serve_1_from_25 serve_1_from_26 serve_1_from_28 serve_1_from_30 serve_1_from_34
   serve_1_from_35 serve_2_from_1 serve_2_from_2 serve_2_from_5 serve_2_from_6 serve_2_from_7 serve_2_from_9
   serve_2_from_12 serve_2_from_14 serve_2_from_18 serve_2_from_21 serve_2_from_22 serve_2_from_23 serve_2_from_24
   serve_2_from_25 serve_2_from_26 serve_2_from_30 serve_2_from_34 serve_2_from_35 serve_3_from_3 serve_3_from_6
   serve_3_from_8 serve_3_from_9 serve_3_from_11 serve_3_from_13 serve_3_from_15 serve_3_from_16 serve_3_from_17
   serve_3_from_18 serve_3_from_19 serve_3_from_20 serve_3_from_25 serve_3_from_27 serve_3_from_28 serve_3_from_31
   serve_3_from_32 serve_3_from_33 serve_4_from_1 serve_4_from_3 serve_4_from_4 serve_4_from_5 serve_4_from_8
   serve_4_from_10 serve_4_from_11 serve_4_from_12 serve_4_from_13 serve_4_from_15 serve_4_from_19 serve_4_from_20
   serve_4_from_21 serve_4_from_25 serve_4_from_26 serve_4_from_28 serve_4_from_31 serve_4_from_35 serve_5_from_1
   serve_5_from_2 serve_5_from_4 serve_5_from_5 serve_5_from_6 serve_5_from_7 serve_5_from_10 serve_5_from_12
   serve_5_from_14 serve_5_from_21 serve_5_from_22 serve_5_from_23 serve_5_from_24 serve_5_from_25 serve_5_from_26
   serve_5_from_30 serve_5_from_34 serve_5_from_35 serve_6_from_2 serve_6_from_6 serve_6_from_7 serve_6_from_8
   serve_6_from_9 serve_6_from_12 serve_6_from_14 serve_6_from_18 serve_6_from_22 serve_6_from_23 serve_6_from_24
   serve_6_from_26 serve_6_from_27 serve_6_from_29 serve_6_from_30 serve_6_from_32 serve_6_from_35 serve_6_from_36
   serve_7_from_1 serve_7_from_2 serve_7_from_5 serve_7_from_6 serve_7_from_7 serve_7_from_9 serve_7_from_12
   serve_7_from_14 serve_7_from_18 serve_7_from_22 serve_7_from_23 serve_7_from_24 serve_7_from_25 serve_7_from_26
   serve_7_from_29 serve_7_from_30 serve_7_from_34 serve_7_from_35 serve_8_from_3 serve_8_from_6 serve_8_from_8
   serve_8_from_9 serve_8_from_11 serve_8_from_13 serve_8_from_15 serve_8_from_16 serve_8_from_18 serve_8_from_19
   serve_8_from_20 serve_8_from_25 serve_8_from_26 serve_8_from_28 serve_8_from_31 serve_8_from_32 serve_8_from_33
   serve_8_from_35 serve_9_from_2 serve_9_from_6 serve_9_from_7 serve_9_from_8 serve_9_from_9 serve_9_from_12
   serve_9_from_18 serve_9_from_22 serve_9_from_23 serve_9_from_24 serve_9_from_26 serve_9_from_27 serve_9_from_28
   serve_9_from_29 serve_9_from_30 serve_9_from_32 serve_9_from_35 serve_9_from_36 serve_10_from_1 serve_10_from_2
   serve_10_from_4 serve_10_from_5 serve_10_from_8 serve_10_from_10 serve_10_from_12 serve_10_from_13
   serve_10_from_15 serve_10_from_19 serve_10_from_20 serve_10_from_21 serve_10_from_22 serve_10_from_25
   serve_10_from_26 serve_10_from_28 serve_10_from_34 serve_10_from_35 serve_11_from_3 serve_11_from_4
   serve_11_from_8 serve_11_from_9 serve_11_from_11 serve_11_from_13 serve_11_from_15 serve_11_from_16
   serve_11_from_17 serve_11_from_18 serve_11_from_19 serve_11_from_20 serve_11_from_25 serve_11_from_27
   serve_11_from_28 serve_11_from_31 serve_11_from_32 serve_11_from_33 serve_12_from_1 serve_12_from_2
   serve_12_from_5 serve_12_from_6 serve_12_from_7 serve_12_from_9 serve_12_from_12 serve_12_from_14
   serve_12_from_18 serve_12_from_21 serve_12_from_22 serve_12_from_23 serve_12_from_24 serve_12_from_25
   serve_12_from_26 serve_12_from_30 serve_12_from_34 serve_12_from_35 serve_13_from_1 serve_13_from_3
   serve_13_from_4 serve_13_from_8 serve_13_from_10 serve_13_from_11 serve_13_from_13 serve_13_from_15
   serve_13_from_16 serve_13_from_19 serve_13_from_20 serve_13_from_21 serve_13_from_25 serve_13_from_26
   serve_13_from_28 serve_13_from_31 serve_13_from_32 serve_13_from_33 serve_14_from_1 serve_14_from_2
   serve_14_from_5 serve_14_from_6 serve_14_from_7 serve_14_from_9 serve_14_from_12 serve_14_from_14
   serve_14_from_18 serve_14_from_21 serve_14_from_22 serve_14_from_23 serve_14_from_24 serve_14_from_25
   serve_14_from_26 serve_14_from_30 serve_14_from_34 serve_14_from_35 serve_15_from_3 serve_15_from_4
   serve_15_from_8 serve_15_from_10 serve_15_from_11 serve_15_from_13 serve_15_from_15 serve_15_from_16
   serve_15_from_17 serve_15_from_18 serve_15_from_19 serve_15_from_20 serve_15_from_21 serve_15_from_25
   serve_15_from_28 serve_15_from_31 serve_15_from_32 serve_15_from_33 serve_16_from_3 serve_16_from_6
   serve_16_from_8 serve_16_from_9 serve_16_from_11 serve_16_from_13 serve_16_from_15 serve_16_from_16
   serve_16_from_17 serve_16_from_18 serve_16_from_19 serve_16_from_20 serve_16_from_25 serve_16_from_27
   serve_16_from_28 serve_16_from_31 serve_16_from_32 serve_16_from_33 serve_17_from_3 serve_17_from_6
   serve_17_from_8 serve_17_from_9 serve_17_from_11 serve_17_from_15 serve_17_from_16 serve_17_from_17
   serve_17_from_18 serve_17_from_19 serve_17_from_20 serve_17_from_27 serve_17_from_28 serve_17_from_29
   serve_17_from_31 serve_17_from_32 serve_17_from_33 serve_17_from_36 serve_18_from_2 serve_18_from_3
   serve_18_from_6 serve_18_from_8 serve_18_from_9 serve_18_from_12 serve_18_from_18 serve_18_from_22
   serve_18_from_24 serve_18_from_25 serve_18_from_26 serve_18_from_27 serve_18_from_28 serve_18_from_29
   serve_18_from_30 serve_18_from_32 serve_18_from_35 serve_18_from_36 serve_19_from_3 serve_19_from_4
   serve_19_from_8 serve_19_from_9 serve_19_from_11 serve_19_from_13 serve_19_from_15 serve_19_from_16
   serve_19_from_17 serve_19_from_18 serve_19_from_19 serve_19_from_20 serve_19_from_21 serve_19_from_25
   serve_19_from_28 serve_19_from_31 serve_19_from_32 serve_19_from_33 serve_20_from_3 serve_20_from_4
   serve_20_from_8 serve_20_from_10 serve_20_from_11 serve_20_from_13 serve_20_from_15 serve_20_from_16
   serve_20_from_17 serve_20_from_18 serve_20_from_19 serve_20_from_20 serve_20_from_21 serve_20_from_25
   serve_20_from_28 serve_20_from_31 serve_20_from_32 serve_20_from_33 serve_21_from_1 serve_21_from_2
   serve_21_from_4 serve_21_from_5 serve_21_from_8 serve_21_from_10 serve_21_from_12 serve_21_from_13
   serve_21_from_15 serve_21_from_19 serve_21_from_20 serve_21_from_21 serve_21_from_22 serve_21_from_25
   serve_21_from_26 serve_21_from_28 serve_21_from_34 serve_21_from_35 serve_22_from_1 serve_22_from_2
   serve_22_from_5 serve_22_from_6 serve_22_from_7 serve_22_from_9 serve_22_from_12 serve_22_from_14
   serve_22_from_18 serve_22_from_22 serve_22_from_23 serve_22_from_24 serve_22_from_25 serve_22_from_26
   serve_22_from_29 serve_22_from_30 serve_22_from_34 serve_22_from_35 serve_23_from_1 serve_23_from_2
   serve_23_from_5 serve_23_from_6 serve_23_from_7 serve_23_from_9 serve_23_from_12 serve_23_from_14
   serve_23_from_18 serve_23_from_22 serve_23_from_23 serve_23_from_24 serve_23_from_25 serve_23_from_26
   serve_23_from_29 serve_23_from_30 serve_23_from_34 serve_23_from_35 serve_24_from_1 serve_24_from_2
   serve_24_from_5 serve_24_from_6 serve_24_from_7 serve_24_from_9 serve_24_from_12 serve_24_from_14
   serve_24_from_18 serve_24_from_22 serve_24_from_23 serve_24_from_24 serve_24_from_25 serve_24_from_26
   serve_24_from_29 serve_24_from_30 serve_24_from_34 serve_24_from_35 serve_25_from_1 serve_25_from_2
   serve_25_from_3 serve_25_from_4 serve_25_from_8 serve_25_from_11 serve_25_from_12 serve_25_from_13
   serve_25_from_15 serve_25_from_18 serve_25_from_19 serve_25_from_20 serve_25_from_21 serve_25_from_25
   serve_25_from_26 serve_25_from_28 serve_25_from_32 serve_25_from_35 serve_26_from_1 serve_26_from_2
   serve_26_from_5 serve_26_from_6 serve_26_from_7 serve_26_from_9 serve_26_from_12 serve_26_from_14
   serve_26_from_18 serve_26_from_21 serve_26_from_22 serve_26_from_23 serve_26_from_24 serve_26_from_25
   serve_26_from_26 serve_26_from_30 serve_26_from_34 serve_26_from_35 serve_27_from_3 serve_27_from_6
   serve_27_from_8 serve_27_from_9 serve_27_from_11 serve_27_from_15 serve_27_from_16 serve_27_from_17
   serve_27_from_18 serve_27_from_19 serve_27_from_22 serve_27_from_27 serve_27_from_28 serve_27_from_29
   serve_27_from_30 serve_27_from_32 serve_27_from_33 serve_27_from_36 serve_28_from_3 serve_28_from_6
   serve_28_from_8 serve_28_from_9 serve_28_from_11 serve_28_from_13 serve_28_from_15 serve_28_from_16
   serve_28_from_17 serve_28_from_18 serve_28_from_19 serve_28_from_20 serve_28_from_25 serve_28_from_28
   serve_28_from_31 serve_28_from_32 serve_28_from_33 serve_28_from_35 serve_29_from_2 serve_29_from_6
   serve_29_from_7 serve_29_from_8 serve_29_from_9 serve_29_from_17 serve_29_from_18 serve_29_from_22
   serve_29_from_23 serve_29_from_24 serve_29_from_26 serve_29_from_27 serve_29_from_28 serve_29_from_29
   serve_29_from_30 serve_29_from_32 serve_29_from_35 serve_29_from_36 serve_30_from_2 serve_30_from_5
   serve_30_from_6 serve_30_from_7 serve_30_from_9 serve_30_from_12 serve_30_from_14 serve_30_from_18
   serve_30_from_22 serve_30_from_23 serve_30_from_24 serve_30_from_25 serve_30_from_26 serve_30_from_29
   serve_30_from_30 serve_30_from_32 serve_30_from_34 serve_30_from_35 serve_31_from_3 serve_31_from_4
   serve_31_from_8 serve_31_from_10 serve_31_from_11 serve_31_from_13 serve_31_from_15 serve_31_from_16
   serve_31_from_17 serve_31_from_18 serve_31_from_19 serve_31_from_20 serve_31_from_21 serve_31_from_25
   serve_31_from_28 serve_31_from_31 serve_31_from_32 serve_31_from_33 serve_32_from_3 serve_32_from_6
   serve_32_from_8 serve_32_from_9 serve_32_from_11 serve_32_from_15 serve_32_from_16 serve_32_from_17
   serve_32_from_18 serve_32_from_19 serve_32_from_20 serve_32_from_25 serve_32_from_27 serve_32_from_28
   serve_32_from_29 serve_32_from_32 serve_32_from_33 serve_32_from_36 serve_33_from_3 serve_33_from_8
   serve_33_from_9 serve_33_from_11 serve_33_from_13 serve_33_from_15 serve_33_from_16 serve_33_from_17
   serve_33_from_18 serve_33_from_19 serve_33_from_20 serve_33_from_25 serve_33_from_27 serve_33_from_28
   serve_33_from_31 serve_33_from_32 serve_33_from_33 serve_33_from_36 serve_34_from_1 serve_34_from_2
   serve_34_from_5 serve_34_from_6 serve_34_from_7 serve_34_from_9 serve_34_from_12 serve_34_from_14
   serve_34_from_18 serve_34_from_21 serve_34_from_22 serve_34_from_23 serve_34_from_24 serve_34_from_25
   serve_34_from_26 serve_34_from_30 serve_34_from_34 serve_34_from_35 serve_35_from_1 serve_35_from_2
   serve_35_from_5 serve_35_from_6 serve_35_from_7 serve_35_from_8 serve_35_from_9 serve_35_from_12 serve_35_from_14
   serve_35_from_18 serve_35_from_22 serve_35_from_23 serve_35_from_24 serve_35_from_25 serve_35_from_26
   serve_35_from_30 serve_35_from_34 serve_35_from_35 serve_36_from_3 serve_36_from_6 serve_36_from_8
   serve_36_from_9 serve_36_from_11 serve_36_from_16 serve_36_from_17 serve_36_from_18 serve_36_from_22
   serve_36_from_24 serve_36_from_27 serve_36_from_28 serve_36_from_29 serve_36_from_30 serve_36_from_32
   serve_36_from_33 serve_36_from_35 serve_36_from_36
End
