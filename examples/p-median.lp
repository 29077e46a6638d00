\ Capacitated p-median: open depots in 6 of 36 towns, and serve each town from one depot,
\ so that the total distance is least. A depot can meet a demand of 59.
\   open_S          1 if there is a depot in town S
\   serve_T_from_S  1 if that depot serves town T
\ In p-median.dec each capacity row is a block, so pricing is a knapsack problem.
\ Written by make_p_median.py with seed 4.
Minimize
 distance: 0 serve_1_from_1 + 168 serve_1_from_2 + 343 serve_1_from_3 + 347 serve_1_from_6 + 63 serve_1_from_7
   + 280 serve_1_from_15 + 238 serve_1_from_16 + 369 serve_1_from_18 + 413 serve_1_from_21 + 489 serve_1_from_22
   + 215 serve_1_from_23 + 434 serve_1_from_26 + 336 serve_1_from_27 + 203 serve_1_from_29 + 433 serve_1_from_30
   + 463 serve_1_from_32 + 215 serve_1_from_34 + 228 serve_1_from_36 + 168 serve_2_from_1 + 0 serve_2_from_2
   + 375 serve_2_from_5 + 186 serve_2_from_6 + 229 serve_2_from_7 + 406 serve_2_from_10 + 112 serve_2_from_15
   + 102 serve_2_from_16 + 210 serve_2_from_18 + 282 serve_2_from_21 + 343 serve_2_from_22 + 279 serve_2_from_23
   + 397 serve_2_from_26 + 202 serve_2_from_27 + 51 serve_2_from_29 + 266 serve_2_from_30 + 343 serve_2_from_34
   + 237 serve_2_from_36 + 343 serve_3_from_1 + 412 serve_3_from_2 + 0 serve_3_from_3 + 486 serve_3_from_6
   + 314 serve_3_from_7 + 332 serve_3_from_11 + 493 serve_3_from_15 + 492 serve_3_from_18 + 442 serve_3_from_21
   + 135 serve_3_from_23 + 226 serve_3_from_25 + 252 serve_3_from_26 + 409 serve_3_from_27 + 399 serve_3_from_29
   + 451 serve_3_from_31 + 299 serve_3_from_32 + 173 serve_3_from_34 + 185 serve_3_from_36 + 0 serve_4_from_4
   + 598 serve_4_from_5 + 89 serve_4_from_9 + 618 serve_4_from_10 + 632 serve_4_from_11 + 194 serve_4_from_12
   + 338 serve_4_from_14 + 67 serve_4_from_17 + 622 serve_4_from_18 + 228 serve_4_from_19 + 59 serve_4_from_20
   + 563 serve_4_from_21 + 488 serve_4_from_22 + 640 serve_4_from_27 + 610 serve_4_from_28 + 597 serve_4_from_30
   + 565 serve_4_from_31 + 240 serve_4_from_35 + 375 serve_5_from_2 + 0 serve_5_from_5 + 235 serve_5_from_6
   + 45 serve_5_from_10 + 177 serve_5_from_13 + 263 serve_5_from_15 + 320 serve_5_from_16 + 231 serve_5_from_18
   + 379 serve_5_from_19 + 321 serve_5_from_21 + 267 serve_5_from_22 + 185 serve_5_from_24 + 318 serve_5_from_27
   + 234 serve_5_from_28 + 353 serve_5_from_29 + 143 serve_5_from_30 + 184 serve_5_from_33 + 394 serve_5_from_35
   + 347 serve_6_from_1 + 186 serve_6_from_2 + 235 serve_6_from_5 + 0 serve_6_from_6 + 277 serve_6_from_10
   + 104 serve_6_from_15 + 198 serve_6_from_16 + 26 serve_6_from_18 + 140 serve_6_from_21 + 166 serve_6_from_22
   + 376 serve_6_from_23 + 361 serve_6_from_24 + 364 serve_6_from_26 + 93 serve_6_from_27 + 144 serve_6_from_29
   + 96 serve_6_from_30 + 355 serve_6_from_32 + 304 serve_6_from_36 + 63 serve_7_from_1 + 229 serve_7_from_2
   + 314 serve_7_from_3 + 402 serve_7_from_6 + 0 serve_7_from_7 + 341 serve_7_from_15 + 301 serve_7_from_16
   + 422 serve_7_from_18 + 455 serve_7_from_21 + 199 serve_7_from_23 + 535 serve_7_from_25 + 442 serve_7_from_26
   + 381 serve_7_from_27 + 259 serve_7_from_29 + 490 serve_7_from_30 + 476 serve_7_from_32 + 165 serve_7_from_34
   + 234 serve_7_from_36 + 546 serve_8_from_3 + 0 serve_8_from_8 + 626 serve_8_from_9 + 315 serve_8_from_11
   + 523 serve_8_from_12 + 468 serve_8_from_14 + 710 serve_8_from_18 + 673 serve_8_from_20 + 592 serve_8_from_21
   + 628 serve_8_from_22 + 625 serve_8_from_23 + 345 serve_8_from_25 + 398 serve_8_from_26 + 639 serve_8_from_27
   + 229 serve_8_from_31 + 384 serve_8_from_32 + 633 serve_8_from_35 + 597 serve_8_from_36 + 89 serve_9_from_4
   + 588 serve_9_from_5 + 605 serve_9_from_6 + 0 serve_9_from_9 + 549 serve_9_from_11 + 108 serve_9_from_12
   + 261 serve_9_from_14 + 121 serve_9_from_17 + 579 serve_9_from_18 + 248 serve_9_from_19 + 68 serve_9_from_20
   + 507 serve_9_from_21 + 440 serve_9_from_22 + 586 serve_9_from_27 + 565 serve_9_from_30 + 477 serve_9_from_31
   + 566 serve_9_from_32 + 202 serve_9_from_35 + 406 serve_10_from_2 + 45 serve_10_from_5 + 277 serve_10_from_6
   + 0 serve_10_from_10 + 133 serve_10_from_13 + 295 serve_10_from_15 + 343 serve_10_from_16 + 274 serve_10_from_18
   + 394 serve_10_from_19 + 366 serve_10_from_21 + 312 serve_10_from_22 + 151 serve_10_from_24
   + 362 serve_10_from_27 + 197 serve_10_from_28 + 388 serve_10_from_29 + 187 serve_10_from_30
   + 139 serve_10_from_33 + 423 serve_10_from_35 + 332 serve_11_from_3 + 417 serve_11_from_6 + 315 serve_11_from_8
   + 0 serve_11_from_11 + 299 serve_11_from_14 + 404 serve_11_from_18 + 291 serve_11_from_21 + 349 serve_11_from_22
   + 354 serve_11_from_23 + 264 serve_11_from_25 + 97 serve_11_from_26 + 327 serve_11_from_27 + 437 serve_11_from_29
   + 128 serve_11_from_31 + 69 serve_11_from_32 + 469 serve_11_from_34 + 455 serve_11_from_35 + 305 serve_11_from_36
   + 194 serve_12_from_4 + 523 serve_12_from_8 + 108 serve_12_from_9 + 480 serve_12_from_11 + 0 serve_12_from_12
   + 222 serve_12_from_14 + 203 serve_12_from_17 + 584 serve_12_from_18 + 333 serve_12_from_19
   + 151 serve_12_from_20 + 494 serve_12_from_21 + 444 serve_12_from_22 + 553 serve_12_from_26
   + 574 serve_12_from_27 + 587 serve_12_from_30 + 391 serve_12_from_31 + 507 serve_12_from_32
   + 242 serve_12_from_35 + 489 serve_13_from_2 + 177 serve_13_from_5 + 392 serve_13_from_6 + 133 serve_13_from_10
   + 0 serve_13_from_13 + 385 serve_13_from_15 + 406 serve_13_from_16 + 395 serve_13_from_18 + 487 serve_13_from_19
   + 495 serve_13_from_21 + 445 serve_13_from_22 + 80 serve_13_from_24 + 482 serve_13_from_27 + 160 serve_13_from_28
   + 481 serve_13_from_29 + 312 serve_13_from_30 + 28 serve_13_from_33 + 541 serve_13_from_35 + 338 serve_14_from_4
   + 401 serve_14_from_6 + 261 serve_14_from_9 + 299 serve_14_from_11 + 222 serve_14_from_12 + 0 serve_14_from_14
   + 382 serve_14_from_17 + 376 serve_14_from_18 + 319 serve_14_from_19 + 328 serve_14_from_20
   + 276 serve_14_from_21 + 241 serve_14_from_22 + 353 serve_14_from_26 + 355 serve_14_from_27
   + 396 serve_14_from_30 + 261 serve_14_from_31 + 307 serve_14_from_32 + 169 serve_14_from_35 + 280 serve_15_from_1
   + 112 serve_15_from_2 + 263 serve_15_from_5 + 104 serve_15_from_6 + 341 serve_15_from_7 + 295 serve_15_from_10
   + 385 serve_15_from_13 + 0 serve_15_from_15 + 94 serve_15_from_16 + 129 serve_15_from_18 + 236 serve_15_from_21
   + 270 serve_15_from_22 + 367 serve_15_from_23 + 335 serve_15_from_24 + 169 serve_15_from_27 + 96 serve_15_from_29
   + 161 serve_15_from_30 + 309 serve_15_from_36 + 238 serve_16_from_1 + 102 serve_16_from_2 + 320 serve_16_from_5
   + 198 serve_16_from_6 + 301 serve_16_from_7 + 343 serve_16_from_10 + 406 serve_16_from_13 + 94 serve_16_from_15
   + 0 serve_16_from_16 + 224 serve_16_from_18 + 326 serve_16_from_21 + 364 serve_16_from_22 + 380 serve_16_from_23
   + 342 serve_16_from_24 + 254 serve_16_from_27 + 129 serve_16_from_29 + 245 serve_16_from_30
   + 338 serve_16_from_36 + 67 serve_17_from_4 + 665 serve_17_from_5 + 121 serve_17_from_9 + 685 serve_17_from_10
   + 669 serve_17_from_11 + 203 serve_17_from_12 + 382 serve_17_from_14 + 0 serve_17_from_17 + 685 serve_17_from_18
   + 294 serve_17_from_19 + 55 serve_17_from_20 + 621 serve_17_from_21 + 549 serve_17_from_22 + 673 serve_17_from_28
   + 662 serve_17_from_30 + 591 serve_17_from_31 + 686 serve_17_from_32 + 302 serve_17_from_35 + 369 serve_18_from_1
   + 210 serve_18_from_2 + 231 serve_18_from_5 + 26 serve_18_from_6 + 274 serve_18_from_10 + 376 serve_18_from_14
   + 129 serve_18_from_15 + 224 serve_18_from_16 + 0 serve_18_from_18 + 120 serve_18_from_21 + 140 serve_18_from_22
   + 369 serve_18_from_24 + 355 serve_18_from_26 + 87 serve_18_from_27 + 166 serve_18_from_29 + 88 serve_18_from_30
   + 344 serve_18_from_32 + 312 serve_18_from_36 + 228 serve_19_from_4 + 379 serve_19_from_5 + 475 serve_19_from_6
   + 248 serve_19_from_9 + 394 serve_19_from_10 + 333 serve_19_from_12 + 487 serve_19_from_13 + 319 serve_19_from_14
   + 294 serve_19_from_17 + 452 serve_19_from_18 + 0 serve_19_from_19 + 277 serve_19_from_20 + 431 serve_19_from_21
   + 341 serve_19_from_22 + 387 serve_19_from_28 + 405 serve_19_from_30 + 471 serve_19_from_33
   + 150 serve_19_from_35 + 59 serve_20_from_4 + 637 serve_20_from_5 + 68 serve_20_from_9 + 660 serve_20_from_10
   + 614 serve_20_from_11 + 151 serve_20_from_12 + 328 serve_20_from_14 + 55 serve_20_from_17 + 642 serve_20_from_18
   + 277 serve_20_from_19 + 0 serve_20_from_20 + 573 serve_20_from_21 + 504 serve_20_from_22 + 651 serve_20_from_27
   + 624 serve_20_from_30 + 536 serve_20_from_31 + 632 serve_20_from_32 + 260 serve_20_from_35 + 282 serve_21_from_2
   + 321 serve_21_from_5 + 140 serve_21_from_6 + 291 serve_21_from_11 + 276 serve_21_from_14 + 236 serve_21_from_15
   + 326 serve_21_from_16 + 120 serve_21_from_18 + 0 serve_21_from_21 + 92 serve_21_from_22 + 364 serve_21_from_23
   + 258 serve_21_from_26 + 80 serve_21_from_27 + 232 serve_21_from_29 + 185 serve_21_from_30 + 237 serve_21_from_32
   + 326 serve_21_from_35 + 283 serve_21_from_36 + 343 serve_22_from_2 + 267 serve_22_from_5 + 166 serve_22_from_6
   + 312 serve_22_from_10 + 349 serve_22_from_11 + 241 serve_22_from_14 + 270 serve_22_from_15
   + 364 serve_22_from_16 + 140 serve_22_from_18 + 341 serve_22_from_19 + 92 serve_22_from_21 + 0 serve_22_from_22
   + 335 serve_22_from_26 + 155 serve_22_from_27 + 295 serve_22_from_29 + 158 serve_22_from_30
   + 306 serve_22_from_32 + 248 serve_22_from_35 + 215 serve_23_from_1 + 279 serve_23_from_2 + 135 serve_23_from_3
   + 376 serve_23_from_6 + 199 serve_23_from_7 + 354 serve_23_from_11 + 367 serve_23_from_15 + 380 serve_23_from_16
   + 386 serve_23_from_18 + 364 serve_23_from_21 + 0 serve_23_from_23 + 341 serve_23_from_25 + 259 serve_23_from_26
   + 312 serve_23_from_27 + 272 serve_23_from_29 + 299 serve_23_from_32 + 126 serve_23_from_34 + 80 serve_23_from_36
   + 431 serve_24_from_2 + 185 serve_24_from_5 + 361 serve_24_from_6 + 151 serve_24_from_10 + 80 serve_24_from_13
   + 335 serve_24_from_15 + 342 serve_24_from_16 + 369 serve_24_from_18 + 538 serve_24_from_19
   + 480 serve_24_from_21 + 443 serve_24_from_22 + 0 serve_24_from_24 + 454 serve_24_from_27 + 239 serve_24_from_28
   + 430 serve_24_from_29 + 294 serve_24_from_30 + 108 serve_24_from_33 + 574 serve_24_from_35 + 557 serve_25_from_1
   + 587 serve_25_from_2 + 226 serve_25_from_3 + 535 serve_25_from_7 + 345 serve_25_from_8 + 264 serve_25_from_11
   + 561 serve_25_from_14 + 509 serve_25_from_21 + 586 serve_25_from_22 + 341 serve_25_from_23 + 0 serve_25_from_25
   + 251 serve_25_from_26 + 511 serve_25_from_27 + 560 serve_25_from_29 + 332 serve_25_from_31
   + 283 serve_25_from_32 + 398 serve_25_from_34 + 352 serve_25_from_36 + 397 serve_26_from_2 + 252 serve_26_from_3
   + 364 serve_26_from_6 + 398 serve_26_from_8 + 97 serve_26_from_11 + 353 serve_26_from_14 + 355 serve_26_from_18
   + 258 serve_26_from_21 + 335 serve_26_from_22 + 259 serve_26_from_23 + 251 serve_26_from_25 + 0 serve_26_from_26
   + 271 serve_26_from_27 + 357 serve_26_from_29 + 225 serve_26_from_31 + 47 serve_26_from_32 + 376 serve_26_from_34
   + 208 serve_26_from_36 + 336 serve_27_from_1 + 202 serve_27_from_2 + 318 serve_27_from_5 + 93 serve_27_from_6
   + 327 serve_27_from_11 + 355 serve_27_from_14 + 169 serve_27_from_15 + 254 serve_27_from_16 + 87 serve_27_from_18
   + 80 serve_27_from_21 + 155 serve_27_from_22 + 312 serve_27_from_23 + 271 serve_27_from_26 + 0 serve_27_from_27
   + 152 serve_27_from_29 + 175 serve_27_from_30 + 263 serve_27_from_32 + 234 serve_27_from_36 + 603 serve_28_from_2
   + 234 serve_28_from_5 + 468 serve_28_from_6 + 197 serve_28_from_10 + 160 serve_28_from_13 + 492 serve_28_from_15
   + 534 serve_28_from_16 + 462 serve_28_from_18 + 387 serve_28_from_19 + 535 serve_28_from_21
   + 463 serve_28_from_22 + 239 serve_28_from_24 + 546 serve_28_from_27 + 0 serve_28_from_28 + 585 serve_28_from_29
   + 373 serve_28_from_30 + 133 serve_28_from_33 + 480 serve_28_from_35 + 203 serve_29_from_1 + 51 serve_29_from_2
   + 353 serve_29_from_5 + 144 serve_29_from_6 + 259 serve_29_from_7 + 96 serve_29_from_15 + 129 serve_29_from_16
   + 166 serve_29_from_18 + 232 serve_29_from_21 + 295 serve_29_from_22 + 272 serve_29_from_23
   + 357 serve_29_from_26 + 152 serve_29_from_27 + 0 serve_29_from_29 + 232 serve_29_from_30 + 368 serve_29_from_32
   + 352 serve_29_from_34 + 217 serve_29_from_36 + 266 serve_30_from_2 + 143 serve_30_from_5 + 96 serve_30_from_6
   + 187 serve_30_from_10 + 312 serve_30_from_13 + 396 serve_30_from_14 + 161 serve_30_from_15
   + 245 serve_30_from_16 + 88 serve_30_from_18 + 185 serve_30_from_21 + 158 serve_30_from_22 + 294 serve_30_from_24
   + 175 serve_30_from_27 + 373 serve_30_from_28 + 232 serve_30_from_29 + 0 serve_30_from_30 + 323 serve_30_from_33
   + 364 serve_30_from_35 + 451 serve_31_from_3 + 504 serve_31_from_6 + 229 serve_31_from_8 + 477 serve_31_from_9
   + 128 serve_31_from_11 + 391 serve_31_from_12 + 261 serve_31_from_14 + 486 serve_31_from_18
   + 366 serve_31_from_21 + 399 serve_31_from_22 + 483 serve_31_from_23 + 332 serve_31_from_25
   + 225 serve_31_from_26 + 420 serve_31_from_27 + 0 serve_31_from_31 + 192 serve_31_from_32 + 430 serve_31_from_35
   + 432 serve_31_from_36 + 411 serve_32_from_2 + 299 serve_32_from_3 + 355 serve_32_from_6 + 384 serve_32_from_8
   + 69 serve_32_from_11 + 307 serve_32_from_14 + 344 serve_32_from_18 + 237 serve_32_from_21 + 306 serve_32_from_22
   + 299 serve_32_from_23 + 283 serve_32_from_25 + 47 serve_32_from_26 + 263 serve_32_from_27 + 368 serve_32_from_29
   + 192 serve_32_from_31 + 0 serve_32_from_32 + 419 serve_32_from_34 + 242 serve_32_from_36 + 511 serve_33_from_2
   + 184 serve_33_from_5 + 407 serve_33_from_6 + 139 serve_33_from_10 + 28 serve_33_from_13 + 406 serve_33_from_15
   + 431 serve_33_from_16 + 409 serve_33_from_18 + 471 serve_33_from_19 + 505 serve_33_from_21
   + 450 serve_33_from_22 + 108 serve_33_from_24 + 496 serve_33_from_27 + 133 serve_33_from_28
   + 502 serve_33_from_29 + 323 serve_33_from_30 + 0 serve_33_from_33 + 533 serve_33_from_35 + 215 serve_34_from_1
   + 343 serve_34_from_2 + 173 serve_34_from_3 + 477 serve_34_from_6 + 165 serve_34_from_7 + 469 serve_34_from_11
   + 447 serve_34_from_15 + 435 serve_34_from_16 + 491 serve_34_from_18 + 484 serve_34_from_21
   + 126 serve_34_from_23 + 398 serve_34_from_25 + 376 serve_34_from_26 + 425 serve_34_from_27
   + 352 serve_34_from_29 + 419 serve_34_from_32 + 0 serve_34_from_34 + 203 serve_34_from_36 + 240 serve_35_from_4
   + 394 serve_35_from_5 + 409 serve_35_from_6 + 202 serve_35_from_9 + 423 serve_35_from_10 + 242 serve_35_from_12
   + 169 serve_35_from_14 + 302 serve_35_from_17 + 383 serve_35_from_18 + 150 serve_35_from_19
   + 260 serve_35_from_20 + 326 serve_35_from_21 + 248 serve_35_from_22 + 401 serve_35_from_27
   + 364 serve_35_from_30 + 430 serve_35_from_31 + 448 serve_35_from_32 + 0 serve_35_from_35 + 228 serve_36_from_1
   + 237 serve_36_from_2 + 185 serve_36_from_3 + 304 serve_36_from_6 + 234 serve_36_from_7 + 305 serve_36_from_11
   + 309 serve_36_from_15 + 338 serve_36_from_16 + 312 serve_36_from_18 + 283 serve_36_from_21 + 80 serve_36_from_23
   + 352 serve_36_from_25 + 208 serve_36_from_26 + 234 serve_36_from_27 + 217 serve_36_from_29
   + 242 serve_36_from_32 + 203 serve_36_from_34 + 0 serve_36_from_36
Subject To
 town_1: serve_1_from_1 + serve_1_from_2 + serve_1_from_3 + serve_1_from_6 + serve_1_from_7 + serve_1_from_15
   + serve_1_from_16 + serve_1_from_18 + serve_1_from_21 + serve_1_from_22 + serve_1_from_23 + serve_1_from_26
   + serve_1_from_27 + serve_1_from_29 + serve_1_from_30 + serve_1_from_32 + serve_1_from_34 + serve_1_from_36 = 1
 town_2: serve_2_from_1 + serve_2_from_2 + serve_2_from_5 + serve_2_from_6 + serve_2_from_7 + serve_2_from_10
   + serve_2_from_15 + serve_2_from_16 + serve_2_from_18 + serve_2_from_21 + serve_2_from_22 + serve_2_from_23
   + serve_2_from_26 + serve_2_from_27 + serve_2_from_29 + serve_2_from_30 + serve_2_from_34 + serve_2_from_36 = 1
 town_3: serve_3_from_1 + serve_3_from_2 + serve_3_from_3 + serve_3_from_6 + serve_3_from_7 + serve_3_from_11
   + serve_3_from_15 + serve_3_from_18 + serve_3_from_21 + serve_3_from_23 + serve_3_from_25 + serve_3_from_26
   + serve_3_from_27 + serve_3_from_29 + serve_3_from_31 + serve_3_from_32 + serve_3_from_34 + serve_3_from_36 = 1
 town_4: serve_4_from_4 + serve_4_from_5 + serve_4_from_9 + serve_4_from_10 + serve_4_from_11 + serve_4_from_12
   + serve_4_from_14 + serve_4_from_17 + serve_4_from_18 + serve_4_from_19 + serve_4_from_20 + serve_4_from_21
   + serve_4_from_22 + serve_4_from_27 + serve_4_from_28 + serve_4_from_30 + serve_4_from_31 + serve_4_from_35 = 1
 town_5: serve_5_from_2 + serve_5_from_5 + serve_5_from_6 + serve_5_from_10 + serve_5_from_13 + serve_5_from_15
   + serve_5_from_16 + serve_5_from_18 + serve_5_from_19 + serve_5_from_21 + serve_5_from_22 + serve_5_from_24
   + serve_5_from_27 + serve_5_from_28 + serve_5_from_29 + serve_5_from_30 + serve_5_from_33 + serve_5_from_35 = 1
 town_6: serve_6_from_1 + serve_6_from_2 + serve_6_from_5 + serve_6_from_6 + serve_6_from_10 + serve_6_from_15
   + serve_6_from_16 + serve_6_from_18 + serve_6_from_21 + serve_6_from_22 + serve_6_from_23 + serve_6_from_24
   + serve_6_from_26 + serve_6_from_27 + serve_6_from_29 + serve_6_from_30 + serve_6_from_32 + serve_6_from_36 = 1
 town_7: serve_7_from_1 + serve_7_from_2 + serve_7_from_3 + serve_7_from_6 + serve_7_from_7 + serve_7_from_15
   + serve_7_from_16 + serve_7_from_18 + serve_7_from_21 + serve_7_from_23 + serve_7_from_25 + serve_7_from_26
   + serve_7_from_27 + serve_7_from_29 + serve_7_from_30 + serve_7_from_32 + serve_7_from_34 + serve_7_from_36 = 1
 town_8: serve_8_from_3 + serve_8_from_8 + serve_8_from_9 + serve_8_from_11 + serve_8_from_12 + serve_8_from_14
   + serve_8_from_18 + serve_8_from_20 + serve_8_from_21 + serve_8_from_22 + serve_8_from_23 + serve_8_from_25
   + serve_8_from_26 + serve_8_from_27 + serve_8_from_31 + serve_8_from_32 + serve_8_from_35 + serve_8_from_36 = 1
 town_9: serve_9_from_4 + serve_9_from_5 + serve_9_from_6 + serve_9_from_9 + serve_9_from_11 + serve_9_from_12
   + serve_9_from_14 + serve_9_from_17 + serve_9_from_18 + serve_9_from_19 + serve_9_from_20 + serve_9_from_21
   + serve_9_from_22 + serve_9_from_27 + serve_9_from_30 + serve_9_from_31 + serve_9_from_32 + serve_9_from_35 = 1
 town_10: serve_10_from_2 + serve_10_from_5 + serve_10_from_6 + serve_10_from_10 + serve_10_from_13
   + serve_10_from_15 + serve_10_from_16 + serve_10_from_18 + serve_10_from_19 + serve_10_from_21 + serve_10_from_22
   + serve_10_from_24 + serve_10_from_27 + serve_10_from_28 + serve_10_from_29 + serve_10_from_30 + serve_10_from_33
   + serve_10_from_35 = 1
 town_11: serve_11_from_3 + serve_11_from_6 + serve_11_from_8 + serve_11_from_11 + serve_11_from_14
   + serve_11_from_18 + serve_11_from_21 + serve_11_from_22 + serve_11_from_23 + serve_11_from_25 + serve_11_from_26
   + serve_11_from_27 + serve_11_from_29 + serve_11_from_31 + serve_11_from_32 + serve_11_from_34 + serve_11_from_35
   + serve_11_from_36 = 1
 town_12: serve_12_from_4 + serve_12_from_8 + serve_12_from_9 + serve_12_from_11 + serve_12_from_12
   + serve_12_from_14 + serve_12_from_17 + serve_12_from_18 + serve_12_from_19 + serve_12_from_20 + serve_12_from_21
   + serve_12_from_22 + serve_12_from_26 + serve_12_from_27 + serve_12_from_30 + serve_12_from_31 + serve_12_from_32
   + serve_12_from_35 = 1
 town_13: serve_13_from_2 + serve_13_from_5 + serve_13_from_6 + serve_13_from_10 + serve_13_from_13
   + serve_13_from_15 + serve_13_from_16 + serve_13_from_18 + serve_13_from_19 + serve_13_from_21 + serve_13_from_22
   + serve_13_from_24 + serve_13_from_27 + serve_13_from_28 + serve_13_from_29 + serve_13_from_30 + serve_13_from_33
   + serve_13_from_35 = 1
 town_14: serve_14_from_4 + serve_14_from_6 + serve_14_from_9 + serve_14_from_11 + serve_14_from_12
   + serve_14_from_14 + serve_14_from_17 + serve_14_from_18 + serve_14_from_19 + serve_14_from_20 + serve_14_from_21
   + serve_14_from_22 + serve_14_from_26 + serve_14_from_27 + serve_14_from_30 + serve_14_from_31 + serve_14_from_32
   + serve_14_from_35 = 1
 town_15: serve_15_from_1 + serve_15_from_2 + serve_15_from_5 + serve_15_from_6 + serve_15_from_7 + serve_15_from_10
   + serve_15_from_13 + serve_15_from_15 + serve_15_from_16 + serve_15_from_18 + serve_15_from_21 + serve_15_from_22
   + serve_15_from_23 + serve_15_from_24 + serve_15_from_27 + serve_15_from_29 + serve_15_from_30 + serve_15_from_36
   = 1
 town_16: serve_16_from_1 + serve_16_from_2 + serve_16_from_5 + serve_16_from_6 + serve_16_from_7 + serve_16_from_10
   + serve_16_from_13 + serve_16_from_15 + serve_16_from_16 + serve_16_from_18 + serve_16_from_21 + serve_16_from_22
   + serve_16_from_23 + serve_16_from_24 + serve_16_from_27 + serve_16_from_29 + serve_16_from_30 + serve_16_from_36
   = 1
 town_17: serve_17_from_4 + serve_17_from_5 + serve_17_from_9 + serve_17_from_10 + serve_17_from_11
   + serve_17_from_12 + serve_17_from_14 + serve_17_from_17 + serve_17_from_18 + serve_17_from_19 + serve_17_from_20
   + serve_17_from_21 + serve_17_from_22 + serve_17_from_28 + serve_17_from_30 + serve_17_from_31 + serve_17_from_32
   + serve_17_from_35 = 1
 town_18: serve_18_from_1 + serve_18_from_2 + serve_18_from_5 + serve_18_from_6 + serve_18_from_10
   + serve_18_from_14 + serve_18_from_15 + serve_18_from_16 + serve_18_from_18 + serve_18_from_21 + serve_18_from_22
   + serve_18_from_24 + serve_18_from_26 + serve_18_from_27 + serve_18_from_29 + serve_18_from_30 + serve_18_from_32
   + serve_18_from_36 = 1
 town_19: serve_19_from_4 + serve_19_from_5 + serve_19_from_6 + serve_19_from_9 + serve_19_from_10
   + serve_19_from_12 + serve_19_from_13 + serve_19_from_14 + serve_19_from_17 + serve_19_from_18 + serve_19_from_19
   + serve_19_from_20 + serve_19_from_21 + serve_19_from_22 + serve_19_from_28 + serve_19_from_30 + serve_19_from_33
   + serve_19_from_35 = 1
 town_20: serve_20_from_4 + serve_20_from_5 + serve_20_from_9 + serve_20_from_10 + serve_20_from_11
   + serve_20_from_12 + serve_20_from_14 + serve_20_from_17 + serve_20_from_18 + serve_20_from_19 + serve_20_from_20
   + serve_20_from_21 + serve_20_from_22 + serve_20_from_27 + serve_20_from_30 + serve_20_from_31 + serve_20_from_32
   + serve_20_from_35 = 1
 town_21: serve_21_from_2 + serve_21_from_5 + serve_21_from_6 + serve_21_from_11 + serve_21_from_14
   + serve_21_from_15 + serve_21_from_16 + serve_21_from_18 + serve_21_from_21 + serve_21_from_22 + serve_21_from_23
   + serve_21_from_26 + serve_21_from_27 + serve_21_from_29 + serve_21_from_30 + serve_21_from_32 + serve_21_from_35
   + serve_21_from_36 = 1
 town_22: serve_22_from_2 + serve_22_from_5 + serve_22_from_6 + serve_22_from_10 + serve_22_from_11
   + serve_22_from_14 + serve_22_from_15 + serve_22_from_16 + serve_22_from_18 + serve_22_from_19 + serve_22_from_21
   + serve_22_from_22 + serve_22_from_26 + serve_22_from_27 + serve_22_from_29 + serve_22_from_30 + serve_22_from_32
   + serve_22_from_35 = 1
 town_23: serve_23_from_1 + serve_23_from_2 + serve_23_from_3 + serve_23_from_6 + serve_23_from_7 + serve_23_from_11
   + serve_23_from_15 + serve_23_from_16 + serve_23_from_18 + serve_23_from_21 + serve_23_from_23 + serve_23_from_25
   + serve_23_from_26 + serve_23_from_27 + serve_23_from_29 + serve_23_from_32 + serve_23_from_34 + serve_23_from_36
   = 1
 town_24: serve_24_from_2 + serve_24_from_5 + serve_24_from_6 + serve_24_from_10 + serve_24_from_13
   + serve_24_from_15 + serve_24_from_16 + serve_24_from_18 + serve_24_from_19 + serve_24_from_21 + serve_24_from_22
   + serve_24_from_24 + serve_24_from_27 + serve_24_from_28 + serve_24_from_29 + serve_24_from_30 + serve_24_from_33
   + serve_24_from_35 = 1
 town_25: serve_25_from_1 + serve_25_from_2 + serve_25_from_3 + serve_25_from_7 + serve_25_from_8 + serve_25_from_11
   + serve_25_from_14 + serve_25_from_21 + serve_25_from_22 + serve_25_from_23 + serve_25_from_25 + serve_25_from_26
   + serve_25_from_27 + serve_25_from_29 + serve_25_from_31 + serve_25_from_32 + serve_25_from_34 + serve_25_from_36
   = 1
 town_26: serve_26_from_2 + serve_26_from_3 + serve_26_from_6 + serve_26_from_8 + serve_26_from_11
   + serve_26_from_14 + serve_26_from_18 + serve_26_from_21 + serve_26_from_22 + serve_26_from_23 + serve_26_from_25
   + serve_26_from_26 + serve_26_from_27 + serve_26_from_29 + serve_26_from_31 + serve_26_from_32 + serve_26_from_34
   + serve_26_from_36 = 1
 town_27: serve_27_from_1 + serve_27_from_2 + serve_27_from_5 + serve_27_from_6 + serve_27_from_11
   + serve_27_from_14 + serve_27_from_15 + serve_27_from_16 + serve_27_from_18 + serve_27_from_21 + serve_27_from_22
   + serve_27_from_23 + serve_27_from_26 + serve_27_from_27 + serve_27_from_29 + serve_27_from_30 + serve_27_from_32
   + serve_27_from_36 = 1
 town_28: serve_28_from_2 + serve_28_from_5 + serve_28_from_6 + serve_28_from_10 + serve_28_from_13
   + serve_28_from_15 + serve_28_from_16 + serve_28_from_18 + serve_28_from_19 + serve_28_from_21 + serve_28_from_22
   + serve_28_from_24 + serve_28_from_27 + serve_28_from_28 + serve_28_from_29 + serve_28_from_30 + serve_28_from_33
   + serve_28_from_35 = 1
 town_29: serve_29_from_1 + serve_29_from_2 + serve_29_from_5 + serve_29_from_6 + serve_29_from_7 + serve_29_from_15
   + serve_29_from_16 + serve_29_from_18 + serve_29_from_21 + serve_29_from_22 + serve_29_from_23 + serve_29_from_26
   + serve_29_from_27 + serve_29_from_29 + serve_29_from_30 + serve_29_from_32 + serve_29_from_34 + serve_29_from_36
   = 1
 town_30: serve_30_from_2 + serve_30_from_5 + serve_30_from_6 + serve_30_from_10 + serve_30_from_13
   + serve_30_from_14 + serve_30_from_15 + serve_30_from_16 + serve_30_from_18 + serve_30_from_21 + serve_30_from_22
   + serve_30_from_24 + serve_30_from_27 + serve_30_from_28 + serve_30_from_29 + serve_30_from_30 + serve_30_from_33
   + serve_30_from_35 = 1
 town_31: serve_31_from_3 + serve_31_from_6 + serve_31_from_8 + serve_31_from_9 + serve_31_from_11
   + serve_31_from_12 + serve_31_from_14 + serve_31_from_18 + serve_31_from_21 + serve_31_from_22 + serve_31_from_23
   + serve_31_from_25 + serve_31_from_26 + serve_31_from_27 + serve_31_from_31 + serve_31_from_32 + serve_31_from_35
   + serve_31_from_36 = 1
 town_32: serve_32_from_2 + serve_32_from_3 + serve_32_from_6 + serve_32_from_8 + serve_32_from_11
   + serve_32_from_14 + serve_32_from_18 + serve_32_from_21 + serve_32_from_22 + serve_32_from_23 + serve_32_from_25
   + serve_32_from_26 + serve_32_from_27 + serve_32_from_29 + serve_32_from_31 + serve_32_from_32 + serve_32_from_34
   + serve_32_from_36 = 1
 town_33: serve_33_from_2 + serve_33_from_5 + serve_33_from_6 + serve_33_from_10 + serve_33_from_13
   + serve_33_from_15 + serve_33_from_16 + serve_33_from_18 + serve_33_from_19 + serve_33_from_21 + serve_33_from_22
   + serve_33_from_24 + serve_33_from_27 + serve_33_from_28 + serve_33_from_29 + serve_33_from_30 + serve_33_from_33
   + serve_33_from_35 = 1
 town_34: serve_34_from_1 + serve_34_from_2 + serve_34_from_3 + serve_34_from_6 + serve_34_from_7 + serve_34_from_11
   + serve_34_from_15 + serve_34_from_16 + serve_34_from_18 + serve_34_from_21 + serve_34_from_23 + serve_34_from_25
   + serve_34_from_26 + serve_34_from_27 + serve_34_from_29 + serve_34_from_32 + serve_34_from_34 + serve_34_from_36
   = 1
 town_35: serve_35_from_4 + serve_35_from_5 + serve_35_from_6 + serve_35_from_9 + serve_35_from_10
   + serve_35_from_12 + serve_35_from_14 + serve_35_from_17 + serve_35_from_18 + serve_35_from_19 + serve_35_from_20
   + serve_35_from_21 + serve_35_from_22 + serve_35_from_27 + serve_35_from_30 + serve_35_from_31 + serve_35_from_32
   + serve_35_from_35 = 1
 town_36: serve_36_from_1 + serve_36_from_2 + serve_36_from_3 + serve_36_from_6 + serve_36_from_7 + serve_36_from_11
   + serve_36_from_15 + serve_36_from_16 + serve_36_from_18 + serve_36_from_21 + serve_36_from_23 + serve_36_from_25
   + serve_36_from_26 + serve_36_from_27 + serve_36_from_29 + serve_36_from_32 + serve_36_from_34 + serve_36_from_36
   = 1
 depots: open_1 + open_2 + open_3 + open_4 + open_5 + open_6 + open_7 + open_8 + open_9 + open_10 + open_11
   + open_12 + open_13 + open_14 + open_15 + open_16 + open_17 + open_18 + open_19 + open_20 + open_21 + open_22
   + open_23 + open_24 + open_25 + open_26 + open_27 + open_28 + open_29 + open_30 + open_31 + open_32 + open_33
   + open_34 + open_35 + open_36 = 6
 capacity_1: 4 serve_1_from_1 + 10 serve_2_from_1 + 1 serve_3_from_1 + 20 serve_6_from_1 + 15 serve_7_from_1
   + 13 serve_15_from_1 + 17 serve_16_from_1 + 4 serve_18_from_1 + 7 serve_23_from_1 + 1 serve_25_from_1
   + 16 serve_27_from_1 + 6 serve_29_from_1 + 2 serve_34_from_1 + 4 serve_36_from_1 - 59 open_1 <= 0
 capacity_2: 4 serve_1_from_2 + 10 serve_2_from_2 + 1 serve_3_from_2 + 18 serve_5_from_2 + 20 serve_6_from_2
   + 15 serve_7_from_2 + 6 serve_10_from_2 + 9 serve_13_from_2 + 13 serve_15_from_2 + 17 serve_16_from_2
   + 4 serve_18_from_2 + 8 serve_21_from_2 + 20 serve_22_from_2 + 7 serve_23_from_2 + 1 serve_24_from_2
   + 1 serve_25_from_2 + 4 serve_26_from_2 + 16 serve_27_from_2 + 8 serve_28_from_2 + 6 serve_29_from_2
   + 2 serve_30_from_2 + 9 serve_32_from_2 + 5 serve_33_from_2 + 2 serve_34_from_2 + 4 serve_36_from_2 - 59 open_2
   <= 0
 capacity_3: 4 serve_1_from_3 + 1 serve_3_from_3 + 15 serve_7_from_3 + 20 serve_8_from_3 + 20 serve_11_from_3
   + 7 serve_23_from_3 + 1 serve_25_from_3 + 4 serve_26_from_3 + 20 serve_31_from_3 + 9 serve_32_from_3
   + 2 serve_34_from_3 + 4 serve_36_from_3 - 59 open_3 <= 0
 capacity_4: 14 serve_4_from_4 + 1 serve_9_from_4 + 16 serve_12_from_4 + 19 serve_14_from_4 + 6 serve_17_from_4
   + 9 serve_19_from_4 + 3 serve_20_from_4 + 2 serve_35_from_4 - 59 open_4 <= 0
 capacity_5: 10 serve_2_from_5 + 14 serve_4_from_5 + 18 serve_5_from_5 + 20 serve_6_from_5 + 1 serve_9_from_5
   + 6 serve_10_from_5 + 9 serve_13_from_5 + 13 serve_15_from_5 + 17 serve_16_from_5 + 6 serve_17_from_5
   + 4 serve_18_from_5 + 9 serve_19_from_5 + 3 serve_20_from_5 + 8 serve_21_from_5 + 20 serve_22_from_5
   + 1 serve_24_from_5 + 16 serve_27_from_5 + 8 serve_28_from_5 + 6 serve_29_from_5 + 2 serve_30_from_5
   + 5 serve_33_from_5 + 2 serve_35_from_5 - 59 open_5 <= 0
 capacity_6: 4 serve_1_from_6 + 10 serve_2_from_6 + 1 serve_3_from_6 + 18 serve_5_from_6 + 20 serve_6_from_6
   + 15 serve_7_from_6 + 1 serve_9_from_6 + 6 serve_10_from_6 + 20 serve_11_from_6 + 9 serve_13_from_6
   + 19 serve_14_from_6 + 13 serve_15_from_6 + 17 serve_16_from_6 + 4 serve_18_from_6 + 9 serve_19_from_6
   + 8 serve_21_from_6 + 20 serve_22_from_6 + 7 serve_23_from_6 + 1 serve_24_from_6 + 4 serve_26_from_6
   + 16 serve_27_from_6 + 8 serve_28_from_6 + 6 serve_29_from_6 + 2 serve_30_from_6 + 20 serve_31_from_6
   + 9 serve_32_from_6 + 5 serve_33_from_6 + 2 serve_34_from_6 + 2 serve_35_from_6 + 4 serve_36_from_6 - 59 open_6
   <= 0
 capacity_7: 4 serve_1_from_7 + 10 serve_2_from_7 + 1 serve_3_from_7 + 15 serve_7_from_7 + 13 serve_15_from_7
   + 17 serve_16_from_7 + 7 serve_23_from_7 + 1 serve_25_from_7 + 6 serve_29_from_7 + 2 serve_34_from_7
   + 4 serve_36_from_7 - 59 open_7 <= 0
 capacity_8: 20 serve_8_from_8 + 20 serve_11_from_8 + 16 serve_12_from_8 + 1 serve_25_from_8 + 4 serve_26_from_8
   + 20 serve_31_from_8 + 9 serve_32_from_8 - 59 open_8 <= 0
 capacity_9: 14 serve_4_from_9 + 20 serve_8_from_9 + 1 serve_9_from_9 + 16 serve_12_from_9 + 19 serve_14_from_9
   + 6 serve_17_from_9 + 9 serve_19_from_9 + 3 serve_20_from_9 + 20 serve_31_from_9 + 2 serve_35_from_9 - 59 open_9
   <= 0
 capacity_10: 10 serve_2_from_10 + 14 serve_4_from_10 + 18 serve_5_from_10 + 20 serve_6_from_10 + 6 serve_10_from_10
   + 9 serve_13_from_10 + 13 serve_15_from_10 + 17 serve_16_from_10 + 6 serve_17_from_10 + 4 serve_18_from_10
   + 9 serve_19_from_10 + 3 serve_20_from_10 + 20 serve_22_from_10 + 1 serve_24_from_10 + 8 serve_28_from_10
   + 2 serve_30_from_10 + 5 serve_33_from_10 + 2 serve_35_from_10 - 59 open_10 <= 0
 capacity_11: 1 serve_3_from_11 + 14 serve_4_from_11 + 20 serve_8_from_11 + 1 serve_9_from_11 + 20 serve_11_from_11
   + 16 serve_12_from_11 + 19 serve_14_from_11 + 6 serve_17_from_11 + 3 serve_20_from_11 + 8 serve_21_from_11
   + 20 serve_22_from_11 + 7 serve_23_from_11 + 1 serve_25_from_11 + 4 serve_26_from_11 + 16 serve_27_from_11
   + 20 serve_31_from_11 + 9 serve_32_from_11 + 2 serve_34_from_11 + 4 serve_36_from_11 - 59 open_11 <= 0
 capacity_12: 14 serve_4_from_12 + 20 serve_8_from_12 + 1 serve_9_from_12 + 16 serve_12_from_12
   + 19 serve_14_from_12 + 6 serve_17_from_12 + 9 serve_19_from_12 + 3 serve_20_from_12 + 20 serve_31_from_12
   + 2 serve_35_from_12 - 59 open_12 <= 0
 capacity_13: 18 serve_5_from_13 + 6 serve_10_from_13 + 9 serve_13_from_13 + 13 serve_15_from_13
   + 17 serve_16_from_13 + 9 serve_19_from_13 + 1 serve_24_from_13 + 8 serve_28_from_13 + 2 serve_30_from_13
   + 5 serve_33_from_13 - 59 open_13 <= 0
 capacity_14: 14 serve_4_from_14 + 20 serve_8_from_14 + 1 serve_9_from_14 + 20 serve_11_from_14
   + 16 serve_12_from_14 + 19 serve_14_from_14 + 6 serve_17_from_14 + 4 serve_18_from_14 + 9 serve_19_from_14
   + 3 serve_20_from_14 + 8 serve_21_from_14 + 20 serve_22_from_14 + 1 serve_25_from_14 + 4 serve_26_from_14
   + 16 serve_27_from_14 + 2 serve_30_from_14 + 20 serve_31_from_14 + 9 serve_32_from_14 + 2 serve_35_from_14
   - 59 open_14 <= 0
 capacity_15: 4 serve_1_from_15 + 10 serve_2_from_15 + 1 serve_3_from_15 + 18 serve_5_from_15 + 20 serve_6_from_15
   + 15 serve_7_from_15 + 6 serve_10_from_15 + 9 serve_13_from_15 + 13 serve_15_from_15 + 17 serve_16_from_15
   + 4 serve_18_from_15 + 8 serve_21_from_15 + 20 serve_22_from_15 + 7 serve_23_from_15 + 1 serve_24_from_15
   + 16 serve_27_from_15 + 8 serve_28_from_15 + 6 serve_29_from_15 + 2 serve_30_from_15 + 5 serve_33_from_15
   + 2 serve_34_from_15 + 4 serve_36_from_15 - 59 open_15 <= 0
 capacity_16: 4 serve_1_from_16 + 10 serve_2_from_16 + 18 serve_5_from_16 + 20 serve_6_from_16 + 15 serve_7_from_16
   + 6 serve_10_from_16 + 9 serve_13_from_16 + 13 serve_15_from_16 + 17 serve_16_from_16 + 4 serve_18_from_16
   + 8 serve_21_from_16 + 20 serve_22_from_16 + 7 serve_23_from_16 + 1 serve_24_from_16 + 16 serve_27_from_16
   + 8 serve_28_from_16 + 6 serve_29_from_16 + 2 serve_30_from_16 + 5 serve_33_from_16 + 2 serve_34_from_16
   + 4 serve_36_from_16 - 59 open_16 <= 0
 capacity_17: 14 serve_4_from_17 + 1 serve_9_from_17 + 16 serve_12_from_17 + 19 serve_14_from_17
   + 6 serve_17_from_17 + 9 serve_19_from_17 + 3 serve_20_from_17 + 2 serve_35_from_17 - 59 open_17 <= 0
 capacity_18: 4 serve_1_from_18 + 10 serve_2_from_18 + 1 serve_3_from_18 + 14 serve_4_from_18 + 18 serve_5_from_18
   + 20 serve_6_from_18 + 15 serve_7_from_18 + 20 serve_8_from_18 + 1 serve_9_from_18 + 6 serve_10_from_18
   + 20 serve_11_from_18 + 16 serve_12_from_18 + 9 serve_13_from_18 + 19 serve_14_from_18 + 13 serve_15_from_18
   + 17 serve_16_from_18 + 6 serve_17_from_18 + 4 serve_18_from_18 + 9 serve_19_from_18 + 3 serve_20_from_18
   + 8 serve_21_from_18 + 20 serve_22_from_18 + 7 serve_23_from_18 + 1 serve_24_from_18 + 4 serve_26_from_18
   + 16 serve_27_from_18 + 8 serve_28_from_18 + 6 serve_29_from_18 + 2 serve_30_from_18 + 20 serve_31_from_18
   + 9 serve_32_from_18 + 5 serve_33_from_18 + 2 serve_34_from_18 + 2 serve_35_from_18 + 4 serve_36_from_18
   - 59 open_18 <= 0
 capacity_19: 14 serve_4_from_19 + 18 serve_5_from_19 + 1 serve_9_from_19 + 6 serve_10_from_19 + 16 serve_12_from_19
   + 9 serve_13_from_19 + 19 serve_14_from_19 + 6 serve_17_from_19 + 9 serve_19_from_19 + 3 serve_20_from_19
   + 20 serve_22_from_19 + 1 serve_24_from_19 + 8 serve_28_from_19 + 5 serve_33_from_19 + 2 serve_35_from_19
   - 59 open_19 <= 0
 capacity_20: 14 serve_4_from_20 + 20 serve_8_from_20 + 1 serve_9_from_20 + 16 serve_12_from_20
   + 19 serve_14_from_20 + 6 serve_17_from_20 + 9 serve_19_from_20 + 3 serve_20_from_20 + 2 serve_35_from_20
   - 59 open_20 <= 0
 capacity_21: 4 serve_1_from_21 + 10 serve_2_from_21 + 1 serve_3_from_21 + 14 serve_4_from_21 + 18 serve_5_from_21
   + 20 serve_6_from_21 + 15 serve_7_from_21 + 20 serve_8_from_21 + 1 serve_9_from_21 + 6 serve_10_from_21
   + 20 serve_11_from_21 + 16 serve_12_from_21 + 9 serve_13_from_21 + 19 serve_14_from_21 + 13 serve_15_from_21
   + 17 serve_16_from_21 + 6 serve_17_from_21 + 4 serve_18_from_21 + 9 serve_19_from_21 + 3 serve_20_from_21
   + 8 serve_21_from_21 + 20 serve_22_from_21 + 7 serve_23_from_21 + 1 serve_24_from_21 + 1 serve_25_from_21
   + 4 serve_26_from_21 + 16 serve_27_from_21 + 8 serve_28_from_21 + 6 serve_29_from_21 + 2 serve_30_from_21
   + 20 serve_31_from_21 + 9 serve_32_from_21 + 5 serve_33_from_21 + 2 serve_34_from_21 + 2 serve_35_from_21
   + 4 serve_36_from_21 - 59 open_21 <= 0
 capacity_22: 4 serve_1_from_22 + 10 serve_2_from_22 + 14 serve_4_from_22 + 18 serve_5_from_22 + 20 serve_6_from_22
   + 20 serve_8_from_22 + 1 serve_9_from_22 + 6 serve_10_from_22 + 20 serve_11_from_22 + 16 serve_12_from_22
   + 9 serve_13_from_22 + 19 serve_14_from_22 + 13 serve_15_from_22 + 17 serve_16_from_22 + 6 serve_17_from_22
   + 4 serve_18_from_22 + 9 serve_19_from_22 + 3 serve_20_from_22 + 8 serve_21_from_22 + 20 serve_22_from_22
   + 1 serve_24_from_22 + 1 serve_25_from_22 + 4 serve_26_from_22 + 16 serve_27_from_22 + 8 serve_28_from_22
   + 6 serve_29_from_22 + 2 serve_30_from_22 + 20 serve_31_from_22 + 9 serve_32_from_22 + 5 serve_33_from_22
   + 2 serve_35_from_22 - 59 open_22 <= 0
 capacity_23: 4 serve_1_from_23 + 10 serve_2_from_23 + 1 serve_3_from_23 + 20 serve_6_from_23 + 15 serve_7_from_23
   + 20 serve_8_from_23 + 20 serve_11_from_23 + 13 serve_15_from_23 + 17 serve_16_from_23 + 8 serve_21_from_23
   + 7 serve_23_from_23 + 1 serve_25_from_23 + 4 serve_26_from_23 + 16 serve_27_from_23 + 6 serve_29_from_23
   + 20 serve_31_from_23 + 9 serve_32_from_23 + 2 serve_34_from_23 + 4 serve_36_from_23 - 59 open_23 <= 0
 capacity_24: 18 serve_5_from_24 + 20 serve_6_from_24 + 6 serve_10_from_24 + 9 serve_13_from_24
   + 13 serve_15_from_24 + 17 serve_16_from_24 + 4 serve_18_from_24 + 1 serve_24_from_24 + 8 serve_28_from_24
   + 2 serve_30_from_24 + 5 serve_33_from_24 - 59 open_24 <= 0
 capacity_25: 1 serve_3_from_25 + 15 serve_7_from_25 + 20 serve_8_from_25 + 20 serve_11_from_25 + 7 serve_23_from_25
   + 1 serve_25_from_25 + 4 serve_26_from_25 + 20 serve_31_from_25 + 9 serve_32_from_25 + 2 serve_34_from_25
   + 4 serve_36_from_25 - 59 open_25 <= 0
 capacity_26: 4 serve_1_from_26 + 10 serve_2_from_26 + 1 serve_3_from_26 + 20 serve_6_from_26 + 15 serve_7_from_26
   + 20 serve_8_from_26 + 20 serve_11_from_26 + 16 serve_12_from_26 + 19 serve_14_from_26 + 4 serve_18_from_26
   + 8 serve_21_from_26 + 20 serve_22_from_26 + 7 serve_23_from_26 + 1 serve_25_from_26 + 4 serve_26_from_26
   + 16 serve_27_from_26 + 6 serve_29_from_26 + 20 serve_31_from_26 + 9 serve_32_from_26 + 2 serve_34_from_26
   + 4 serve_36_from_26 - 59 open_26 <= 0
 capacity_27: 4 serve_1_from_27 + 10 serve_2_from_27 + 1 serve_3_from_27 + 14 serve_4_from_27 + 18 serve_5_from_27
   + 20 serve_6_from_27 + 15 serve_7_from_27 + 20 serve_8_from_27 + 1 serve_9_from_27 + 6 serve_10_from_27
   + 20 serve_11_from_27 + 16 serve_12_from_27 + 9 serve_13_from_27 + 19 serve_14_from_27 + 13 serve_15_from_27
   + 17 serve_16_from_27 + 4 serve_18_from_27 + 3 serve_20_from_27 + 8 serve_21_from_27 + 20 serve_22_from_27
   + 7 serve_23_from_27 + 1 serve_24_from_27 + 1 serve_25_from_27 + 4 serve_26_from_27 + 16 serve_27_from_27
   + 8 serve_28_from_27 + 6 serve_29_from_27 + 2 serve_30_from_27 + 20 serve_31_from_27 + 9 serve_32_from_27
   + 5 serve_33_from_27 + 2 serve_34_from_27 + 2 serve_35_from_27 + 4 serve_36_from_27 - 59 open_27 <= 0
 capacity_28: 14 serve_4_from_28 + 18 serve_5_from_28 + 6 serve_10_from_28 + 9 serve_13_from_28 + 6 serve_17_from_28
   + 9 serve_19_from_28 + 1 serve_24_from_28 + 8 serve_28_from_28 + 2 serve_30_from_28 + 5 serve_33_from_28
   - 59 open_28 <= 0
 capacity_29: 4 serve_1_from_29 + 10 serve_2_from_29 + 1 serve_3_from_29 + 18 serve_5_from_29 + 20 serve_6_from_29
   + 15 serve_7_from_29 + 6 serve_10_from_29 + 20 serve_11_from_29 + 9 serve_13_from_29 + 13 serve_15_from_29
   + 17 serve_16_from_29 + 4 serve_18_from_29 + 8 serve_21_from_29 + 20 serve_22_from_29 + 7 serve_23_from_29
   + 1 serve_24_from_29 + 1 serve_25_from_29 + 4 serve_26_from_29 + 16 serve_27_from_29 + 8 serve_28_from_29
   + 6 serve_29_from_29 + 2 serve_30_from_29 + 9 serve_32_from_29 + 5 serve_33_from_29 + 2 serve_34_from_29
   + 4 serve_36_from_29 - 59 open_29 <= 0
 capacity_30: 4 serve_1_from_30 + 10 serve_2_from_30 + 14 serve_4_from_30 + 18 serve_5_from_30 + 20 serve_6_from_30
   + 15 serve_7_from_30 + 1 serve_9_from_30 + 6 serve_10_from_30 + 16 serve_12_from_30 + 9 serve_13_from_30
   + 19 serve_14_from_30 + 13 serve_15_from_30 + 17 serve_16_from_30 + 6 serve_17_from_30 + 4 serve_18_from_30
   + 9 serve_19_from_30 + 3 serve_20_from_30 + 8 serve_21_from_30 + 20 serve_22_from_30 + 1 serve_24_from_30
   + 16 serve_27_from_30 + 8 serve_28_from_30 + 6 serve_29_from_30 + 2 serve_30_from_30 + 5 serve_33_from_30
   + 2 serve_35_from_30 - 59 open_30 <= 0
 capacity_31: 1 serve_3_from_31 + 14 serve_4_from_31 + 20 serve_8_from_31 + 1 serve_9_from_31 + 20 serve_11_from_31
   + 16 serve_12_from_31 + 19 serve_14_from_31 + 6 serve_17_from_31 + 3 serve_20_from_31 + 1 serve_25_from_31
   + 4 serve_26_from_31 + 20 serve_31_from_31 + 9 serve_32_from_31 + 2 serve_35_from_31 - 59 open_31 <= 0
 capacity_32: 4 serve_1_from_32 + 1 serve_3_from_32 + 20 serve_6_from_32 + 15 serve_7_from_32 + 20 serve_8_from_32
   + 1 serve_9_from_32 + 20 serve_11_from_32 + 16 serve_12_from_32 + 19 serve_14_from_32 + 6 serve_17_from_32
   + 4 serve_18_from_32 + 3 serve_20_from_32 + 8 serve_21_from_32 + 20 serve_22_from_32 + 7 serve_23_from_32
   + 1 serve_25_from_32 + 4 serve_26_from_32 + 16 serve_27_from_32 + 6 serve_29_from_32 + 20 serve_31_from_32
   + 9 serve_32_from_32 + 2 serve_34_from_32 + 2 serve_35_from_32 + 4 serve_36_from_32 - 59 open_32 <= 0
 capacity_33: 18 serve_5_from_33 + 6 serve_10_from_33 + 9 serve_13_from_33 + 9 serve_19_from_33 + 1 serve_24_from_33
   + 8 serve_28_from_33 + 2 serve_30_from_33 + 5 serve_33_from_33 - 59 open_33 <= 0
 capacity_34: 4 serve_1_from_34 + 10 serve_2_from_34 + 1 serve_3_from_34 + 15 serve_7_from_34 + 20 serve_11_from_34
   + 7 serve_23_from_34 + 1 serve_25_from_34 + 4 serve_26_from_34 + 6 serve_29_from_34 + 9 serve_32_from_34
   + 2 serve_34_from_34 + 4 serve_36_from_34 - 59 open_34 <= 0
 capacity_35: 14 serve_4_from_35 + 18 serve_5_from_35 + 20 serve_8_from_35 + 1 serve_9_from_35 + 6 serve_10_from_35
   + 20 serve_11_from_35 + 16 serve_12_from_35 + 9 serve_13_from_35 + 19 serve_14_from_35 + 6 serve_17_from_35
   + 9 serve_19_from_35 + 3 serve_20_from_35 + 8 serve_21_from_35 + 20 serve_22_from_35 + 1 serve_24_from_35
   + 8 serve_28_from_35 + 2 serve_30_from_35 + 20 serve_31_from_35 + 5 serve_33_from_35 + 2 serve_35_from_35
   - 59 open_35 <= 0
 capacity_36: 4 serve_1_from_36 + 10 serve_2_from_36 + 1 serve_3_from_36 + 20 serve_6_from_36 + 15 serve_7_from_36
   + 20 serve_8_from_36 + 20 serve_11_from_36 + 13 serve_15_from_36 + 17 serve_16_from_36 + 4 serve_18_from_36
   + 8 serve_21_from_36 + 7 serve_23_from_36 + 1 serve_25_from_36 + 4 serve_26_from_36 + 16 serve_27_from_36
   + 6 serve_29_from_36 + 20 serve_31_from_36 + 9 serve_32_from_36 + 2 serve_34_from_36 + 4 serve_36_from_36
   - 59 open_36 <= 0
Binary
 open_1 open_2 open_3 open_4 open_5 open_6 open_7 open_8 open_9 open_10 open_11 open_12 open_13 open_14 open_15
   open_16 open_17 open_18 open_19 open_20 open_21 open_22 open_23 open_24 open_25 open_26 open_27 open_28 open_29
   open_30 open_31 open_32 open_33 open_34 open_35 open_36 serve_1_from_1 serve_1_from_2 serve_1_from_3
   serve_1_from_6 serve_1_from_7 serve_1_from_15 serve_1_from_16 serve_1_from_18 serve_1_from_21 serve_1_from_22
   serve_1_from_23 serve_1_from_26 serve_1_from_27 serve_1_from_29 serve_1_from_30 serve_1_from_32 serve_1_from_34
   serve_1_from_36 serve_2_from_1 serve_2_from_2 serve_2_from_5 serve_2_from_6 serve_2_from_7 serve_2_from_10
   serve_2_from_15 serve_2_from_16 serve_2_from_18 serve_2_from_21 serve_2_from_22 serve_2_from_23 serve_2_from_26
   serve_2_from_27 serve_2_from_29 serve_2_from_30 serve_2_from_34 serve_2_from_36 serve_3_from_1 serve_3_from_2
   serve_3_from_3 serve_3_from_6 serve_3_from_7 serve_3_from_11 serve_3_from_15 serve_3_from_18 serve_3_from_21
   serve_3_from_23 serve_3_from_25 serve_3_from_26 serve_3_from_27 serve_3_from_29 serve_3_from_31 serve_3_from_32
   serve_3_from_34 serve_3_from_36 serve_4_from_4 serve_4_from_5 serve_4_from_9 serve_4_from_10 serve_4_from_11
   serve_4_from_12 serve_4_from_14 serve_4_from_17 serve_4_from_18 serve_4_from_19 serve_4_from_20 serve_4_from_21
   serve_4_from_22 serve_4_from_27 serve_4_from_28 serve_4_from_30 serve_4_from_31 serve_4_from_35 serve_5_from_2
   serve_5_from_5 serve_5_from_6 serve_5_from_10 serve_5_from_13 serve_5_from_15 serve_5_from_16 serve_5_from_18
   serve_5_from_19 serve_5_from_21 serve_5_from_22 serve_5_from_24 serve_5_from_27 serve_5_from_28 serve_5_from_29
   serve_5_from_30 serve_5_from_33 serve_5_from_35 serve_6_from_1 serve_6_from_2 serve_6_from_5 serve_6_from_6
   serve_6_from_10 serve_6_from_15 serve_6_from_16 serve_6_from_18 serve_6_from_21 serve_6_from_22 serve_6_from_23
   serve_6_from_24 serve_6_from_26 serve_6_from_27 serve_6_from_29 serve_6_from_30 serve_6_from_32 serve_6_from_36
   serve_7_from_1 serve_7_from_2 serve_7_from_3 serve_7_from_6 serve_7_from_7 serve_7_from_15 serve_7_from_16
   serve_7_from_18 serve_7_from_21 serve_7_from_23 serve_7_from_25 serve_7_from_26 serve_7_from_27 serve_7_from_29
   serve_7_from_30 serve_7_from_32 serve_7_from_34 serve_7_from_36 serve_8_from_3 serve_8_from_8 serve_8_from_9
   serve_8_from_11 serve_8_from_12 serve_8_from_14 serve_8_from_18 serve_8_from_20 serve_8_from_21 serve_8_from_22
   serve_8_from_23 serve_8_from_25 serve_8_from_26 serve_8_from_27 serve_8_from_31 serve_8_from_32 serve_8_from_35
   serve_8_from_36 serve_9_from_4 serve_9_from_5 serve_9_from_6 serve_9_from_9 serve_9_from_11 serve_9_from_12
   serve_9_from_14 serve_9_from_17 serve_9_from_18 serve_9_from_19 serve_9_from_20 serve_9_from_21 serve_9_from_22
   serve_9_from_27 serve_9_from_30 serve_9_from_31 serve_9_from_32 serve_9_from_35 serve_10_from_2 serve_10_from_5
   serve_10_from_6 serve_10_from_10 serve_10_from_13 serve_10_from_15 serve_10_from_16 serve_10_from_18
   serve_10_from_19 serve_10_from_21 serve_10_from_22 serve_10_from_24 serve_10_from_27 serve_10_from_28
   serve_10_from_29 serve_10_from_30 serve_10_from_33 serve_10_from_35 serve_11_from_3 serve_11_from_6
   serve_11_from_8 serve_11_from_11 serve_11_from_14 serve_11_from_18 serve_11_from_21 serve_11_from_22
   serve_11_from_23 serve_11_from_25 serve_11_from_26 serve_11_from_27 serve_11_from_29 serve_11_from_31
   serve_11_from_32 serve_11_from_34 serve_11_from_35 serve_11_from_36 serve_12_from_4 serve_12_from_8
   serve_12_from_9 serve_12_from_11 serve_12_from_12 serve_12_from_14 serve_12_from_17 serve_12_from_18
   serve_12_from_19 serve_12_from_20 serve_12_from_21 serve_12_from_22 serve_12_from_26 serve_12_from_27
   serve_12_from_30 serve_12_from_31 serve_12_from_32 serve_12_from_35 serve_13_from_2 serve_13_from_5
   serve_13_from_6 serve_13_from_10 serve_13_from_13 serve_13_from_15 serve_13_from_16 serve_13_from_18
   serve_13_from_19 serve_13_from_21 serve_13_from_22 serve_13_from_24 serve_13_from_27 serve_13_from_28
   serve_13_from_29 serve_13_from_30 serve_13_from_33 serve_13_from_35 serve_14_from_4 serve_14_from_6
   serve_14_from_9 serve_14_from_11 serve_14_from_12 serve_14_from_14 serve_14_from_17 serve_14_from_18
   serve_14_from_19 serve_14_from_20 serve_14_from_21 serve_14_from_22 serve_14_from_26 serve_14_from_27
   serve_14_from_30 serve_14_from_31 serve_14_from_32 serve_14_from_35 serve_15_from_1 serve_15_from_2
   serve_15_from_5 serve_15_from_6 serve_15_from_7 serve_15_from_10 serve_15_from_13 serve_15_from_15
   serve_15_from_16 serve_15_from_18 serve_15_from_21 serve_15_from_22 serve_15_from_23 serve_15_from_24
   serve_15_from_27 serve_15_from_29 serve_15_from_30 serve_15_from_36 serve_16_from_1 serve_16_from_2
   serve_16_from_5 serve_16_from_6 serve_16_from_7 serve_16_from_10 serve_16_from_13 serve_16_from_15
   serve_16_from_16 serve_16_from_18 serve_16_from_21 serve_16_from_22 serve_16_from_23 serve_16_from_24
   serve_16_from_27 serve_16_from_29 serve_16_from_30 serve_16_from_36 serve_17_from_4 serve_17_from_5
   serve_17_from_9 serve_17_from_10 serve_17_from_11 serve_17_from_12 serve_17_from_14 serve_17_from_17
   serve_17_from_18 serve_17_from_19 serve_17_from_20 serve_17_from_21 serve_17_from_22 serve_17_from_28
   serve_17_from_30 serve_17_from_31 serve_17_from_32 serve_17_from_35 serve_18_from_1 serve_18_from_2
   serve_18_from_5 serve_18_from_6 serve_18_from_10 serve_18_from_14 serve_18_from_15 serve_18_from_16
   serve_18_from_18 serve_18_from_21 serve_18_from_22 serve_18_from_24 serve_18_from_26 serve_18_from_27
   serve_18_from_29 serve_18_from_30 serve_18_from_32 serve_18_from_36 serve_19_from_4 serve_19_from_5
   serve_19_from_6 serve_19_from_9 serve_19_from_10 serve_19_from_12 serve_19_from_13 serve_19_from_14
   serve_19_from_17 serve_19_from_18 serve_19_from_19 serve_19_from_20 serve_19_from_21 serve_19_from_22
   serve_19_from_28 serve_19_from_30 serve_19_from_33 serve_19_from_35 serve_20_from_4 serve_20_from_5
   serve_20_from_9 serve_20_from_10 serve_20_from_11 serve_20_from_12 serve_20_from_14 serve_20_from_17
   serve_20_from_18 serve_20_from_19 serve_20_from_20 serve_20_from_21 serve_20_from_22 serve_20_from_27
   serve_20_from_30 serve_20_from_31 serve_20_from_32 serve_20_from_35 serve_21_from_2 serve_21_from_5
   serve_21_from_6 serve_21_from_11 serve_21_from_14 serve_21_from_15 serve_21_from_16 serve_21_from_18
   serve_21_from_21 serve_21_from_22 serve_21_from_23 serve_21_from_26 serve_21_from_27 serve_21_from_29
   serve_21_from_30 serve_21_from_32 serve_21_from_35 serve_21_from_36 serve_22_from_2 serve_22_from_5
   serve_22_from_6 serve_22_from_10 serve_22_from_11 serve_22_from_14 serve_22_from_15 serve_22_from_16
   serve_22_from_18 serve_22_from_19 serve_22_from_21 serve_22_from_22 serve_22_from_26 serve_22_from_27
   serve_22_from_29 serve_22_from_30 serve_22_from_32 serve_22_from_35 serve_23_from_1 serve_23_from_2
   serve_23_from_3 serve_23_from_6 serve_23_from_7 serve_23_from_11 serve_23_from_15 serve_23_from_16
   serve_23_from_18 serve_23_from_21 serve_23_from_23 serve_23_from_25 serve_23_from_26 serve_23_from_27
   serve_23_from_29 serve_23_from_32 serve_23_from_34 serve_23_from_36 serve_24_from_2 serve_24_from_5
   serve_24_from_6 serve_24_from_10 serve_24_from_13 serve_24_from_15 serve_24_from_16 serve_24_from_18
   serve_24_from_19 serve_24_from_21 serve_24_from_22 serve_24_from_24 serve_24_from_27 serve_24_from_28
   serve_24_from_29 serve_24_from_30 serve_24_from_33 serve_24_from_35 serve_25_from_1 serve_25_from_2
   serve_25_from_3 serve_25_from_7 serve_25_from_8 serve_25_from_11 serve_25_from_14 serve_25_from_21
   serve_25_from_22 serve_25_from_23 serve_25_from_25 serve_25_from_26 serve_25_from_27 serve_25_from_29
   serve_25_from_31 serve_25_from_32 serve_25_from_34 serve_25_from_36 serve_26_from_2 serve_26_from_3
   serve_26_from_6 serve_26_from_8 serve_26_from_11 serve_26_from_14 serve_26_from_18 serve_26_from_21
   serve_26_from_22 serve_26_from_23 serve_26_from_25 serve_26_from_26 serve_26_from_27 serve_26_from_29
   serve_26_from_31 serve_26_from_32 serve_26_from_34 serve_26_from_36 serve_27_from_1 serve_27_from_2
   serve_27_from_5 serve_27_from_6 serve_27_from_11 serve_27_from_14 serve_27_from_15 serve_27_from_16
   serve_27_from_18 serve_27_from_21 serve_27_from_22 serve_27_from_23 serve_27_from_26 serve_27_from_27
   serve_27_from_29 serve_27_from_30 serve_27_from_32 serve_27_from_36 serve_28_from_2 serve_28_from_5
   serve_28_from_6 serve_28_from_10 serve_28_from_13 serve_28_from_15 serve_28_from_16 serve_28_from_18
   serve_28_from_19 serve_28_from_21 serve_28_from_22 serve_28_from_24 serve_28_from_27 serve_28_from_28
   serve_28_from_29 serve_28_from_30 serve_28_from_33 serve_28_from_35 serve_29_from_1 serve_29_from_2
   serve_29_from_5 serve_29_from_6 serve_29_from_7 serve_29_from_15 serve_29_from_16 serve_29_from_18
   serve_29_from_21 serve_29_from_22 serve_29_from_23 serve_29_from_26 serve_29_from_27 serve_29_from_29
   serve_29_from_30 serve_29_from_32 serve_29_from_34 serve_29_from_36 serve_30_from_2 serve_30_from_5
   serve_30_from_6 serve_30_from_10 serve_30_from_13 serve_30_from_14 serve_30_from_15 serve_30_from_16
   serve_30_from_18 serve_30_from_21 serve_30_from_22 serve_30_from_24 serve_30_from_27 serve_30_from_28
   serve_30_from_29 serve_30_from_30 serve_30_from_33 serve_30_from_35 serve_31_from_3 serve_31_from_6
   serve_31_from_8 serve_31_from_9 serve_31_from_11 serve_31_from_12 serve_31_from_14 serve_31_from_18
   serve_31_from_21 serve_31_from_22 serve_31_from_23 serve_31_from_25 serve_31_from_26 serve_31_from_27
   serve_31_from_31 serve_31_from_32 serve_31_from_35 serve_31_from_36 serve_32_from_2 serve_32_from_3
   serve_32_from_6 serve_32_from_8 serve_32_from_11 serve_32_from_14 serve_32_from_18 serve_32_from_21
   serve_32_from_22 serve_32_from_23 serve_32_from_25 serve_32_from_26 serve_32_from_27 serve_32_from_29
   serve_32_from_31 serve_32_from_32 serve_32_from_34 serve_32_from_36 serve_33_from_2 serve_33_from_5
   serve_33_from_6 serve_33_from_10 serve_33_from_13 serve_33_from_15 serve_33_from_16 serve_33_from_18
   serve_33_from_19 serve_33_from_21 serve_33_from_22 serve_33_from_24 serve_33_from_27 serve_33_from_28
   serve_33_from_29 serve_33_from_30 serve_33_from_33 serve_33_from_35 serve_34_from_1 serve_34_from_2
   serve_34_from_3 serve_34_from_6 serve_34_from_7 serve_34_from_11 serve_34_from_15 serve_34_from_16
   serve_34_from_18 serve_34_from_21 serve_34_from_23 serve_34_from_25 serve_34_from_26 serve_34_from_27
   serve_34_from_29 serve_34_from_32 serve_34_from_34 serve_34_from_36 serve_35_from_4 serve_35_from_5
   serve_35_from_6 serve_35_from_9 serve_35_from_10 serve_35_from_12 serve_35_from_14 serve_35_from_17
   serve_35_from_18 serve_35_from_19 serve_35_from_20 serve_35_from_21 serve_35_from_22 serve_35_from_27
   serve_35_from_30 serve_35_from_31 serve_35_from_32 serve_35_from_35 serve_36_from_1 serve_36_from_2
   serve_36_from_3 serve_36_from_6 serve_36_from_7 serve_36_from_11 serve_36_from_15 serve_36_from_16
   serve_36_from_18 serve_36_from_21 serve_36_from_23 serve_36_from_25 serve_36_from_26 serve_36_from_27
   serve_36_from_29 serve_36_from_32 serve_36_from_34 serve_36_from_36
End
