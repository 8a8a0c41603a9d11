// Written by scripts/freeze-edition.js, and never edited.
export default {
  fingerprint: '9cf089d3861b4649',
  cases: `
d3d10/atomic-set/replaces-every-slot /kind=viewport/count=1#754361 /kind=viewport/count=2#301dc4 /kind=viewport/count=3#0ffc67 /kind=viewport/count=4#31964a /kind=viewport/count=5#0bc831 /kind=viewport/count=6#b1a38e /kind=viewport/count=7#7528ee /kind=viewport/count=8#2b033f /kind=viewport/count=9#d5d39e /kind=viewport/count=10#0503dc /kind=viewport/count=11#f9fc5f /kind=viewport/count=12#787473 /kind=viewport/count=13#4e022b /kind=viewport/count=14#7cbc42 /kind=viewport/count=15#7a9a4d /kind=viewport/count=16#a4069c /kind=scissor/count=1#11f2af /kind=scissor/count=2#48aaa4 /kind=scissor/count=3#f6c5a1 /kind=scissor/count=4#f3d668 /kind=scissor/count=5#6471bd /kind=scissor/count=6#2a1360 /kind=scissor/count=7#5241d1 /kind=scissor/count=8#42cb7e /kind=scissor/count=9#81353a /kind=scissor/count=10#8967c1 /kind=scissor/count=11#82f026 /kind=scissor/count=12#117b76 /kind=scissor/count=13#0ff4ad /kind=scissor/count=14#faeefc /kind=scissor/count=15#805fb0 /kind=scissor/count=16#43a105
d3d10/atomic-set/differs-in-one-slot /kind=viewport/slot=0#9241b2 /kind=viewport/slot=1#58ac9a /kind=viewport/slot=2#27e781 /kind=viewport/slot=3#e77746 /kind=viewport/slot=4#867c87 /kind=viewport/slot=5#9e6ea5 /kind=viewport/slot=6#63bc16 /kind=viewport/slot=7#b20eee /kind=viewport/slot=8#e31d73 /kind=viewport/slot=9#350b09 /kind=viewport/slot=10#1273aa /kind=viewport/slot=11#4047fa /kind=viewport/slot=12#956a4e /kind=viewport/slot=13#0e9f44 /kind=viewport/slot=14#6fac02 /kind=viewport/slot=15#4e49bc /kind=scissor/slot=0#092a2c /kind=scissor/slot=1#1f5b98 /kind=scissor/slot=2#af5a49 /kind=scissor/slot=3#f82b1e /kind=scissor/slot=4#1a7048 /kind=scissor/slot=5#3070e7 /kind=scissor/slot=6#321549 /kind=scissor/slot=7#5398d4 /kind=scissor/slot=8#bf4a86 /kind=scissor/slot=9#9ff52b /kind=scissor/slot=10#ee5834 /kind=scissor/slot=11#61a5b3 /kind=scissor/slot=12#c3b50a /kind=scissor/slot=13#ce45b1 /kind=scissor/slot=14#6348c2 /kind=scissor/slot=15#1e226e
d3d10/atomic-set/shorter-call-leaves-no-tail /kind=viewport/count=0#5e171e /kind=viewport/count=1#cd3371 /kind=viewport/count=2#8af259 /kind=viewport/count=3#fbfe59 /kind=viewport/count=4#2bc33e /kind=viewport/count=5#88814b /kind=viewport/count=6#cdb3f4 /kind=viewport/count=7#7a2adb /kind=viewport/count=8#6caa91 /kind=viewport/count=9#09f489 /kind=viewport/count=10#ea879a /kind=viewport/count=11#d41e61 /kind=viewport/count=12#2d473e /kind=viewport/count=13#0d1331 /kind=viewport/count=14#ea0d07 /kind=viewport/count=15#cde779 /kind=scissor/count=0#4c4a99 /kind=scissor/count=1#6f6751 /kind=scissor/count=2#20b551 /kind=scissor/count=3#f9fd92 /kind=scissor/count=4#8bc63f /kind=scissor/count=5#7c62d2 /kind=scissor/count=6#7961e3 /kind=scissor/count=7#2732cb /kind=scissor/count=8#bbe240 /kind=scissor/count=9#c958c8 /kind=scissor/count=10#676cfe /kind=scissor/count=11#98f479 /kind=scissor/count=12#511759 /kind=scissor/count=13#46f418 /kind=scissor/count=14#7ec35c /kind=scissor/count=15#66056e
d3d10/atomic-set/no-draw-between-calls /kind=viewport/count=0#b4e32a /kind=viewport/count=2#94ebce /kind=scissor/count=0#2773b5 /kind=scissor/count=2#6055ca /kind=both/count=0#99c9f5 /kind=both/count=2#6d419e
d3d10/atomic-set/growing-revives-nothing /kind=viewport#4ba1e4 /kind=scissor#d0bd7c /kind=both#0f36d3
d3d10/atomic-set/longer-call-with-same-start /from=1#b1e41e /from=3#e4bf55 /from=15#ba14cf
d3d10/atomic-set/differs-in-scattered-slots /kind=viewport#c44a22 /kind=scissor#c2171d
d3d10/atomic-set/tail-of-zeros /kind=viewport#01e5de /kind=scissor#8d2a3d
d3d10/unset-slots-disabled/dropped-slot /kind=viewport/slot=0#9f5a35 /kind=viewport/slot=1#6b1897 /kind=viewport/slot=2#4287de /kind=viewport/slot=3#9f998a /kind=viewport/slot=4#7afad6 /kind=viewport/slot=5#76a37c /kind=viewport/slot=6#120dea /kind=viewport/slot=7#8d0757 /kind=viewport/slot=8#0ed656 /kind=viewport/slot=9#96cd0b /kind=viewport/slot=10#c2e090 /kind=viewport/slot=11#c5768e /kind=viewport/slot=12#6ca6ba /kind=viewport/slot=13#d1134f /kind=viewport/slot=14#3522b0 /kind=viewport/slot=15#e48471 /kind=scissor/slot=0#ed37fb /kind=scissor/slot=1#c3dc21 /kind=scissor/slot=2#857bb8 /kind=scissor/slot=3#8f9e98 /kind=scissor/slot=4#a6e6b6 /kind=scissor/slot=5#03a039 /kind=scissor/slot=6#5f0114 /kind=scissor/slot=7#03e988 /kind=scissor/slot=8#148f36 /kind=scissor/slot=9#2a2f42 /kind=scissor/slot=10#b8a794 /kind=scissor/slot=11#475d87 /kind=scissor/slot=12#78a3b0 /kind=scissor/slot=13#1fcfd5 /kind=scissor/slot=14#28c860 /kind=scissor/slot=15#c303fc /kind=both/slot=0#8ba39a /kind=both/slot=1#3cce77 /kind=both/slot=2#1b3fa5 /kind=both/slot=3#f1f224 /kind=both/slot=4#8df68b /kind=both/slot=5#15be44 /kind=both/slot=6#593155 /kind=both/slot=7#58a282 /kind=both/slot=8#105da9 /kind=both/slot=9#cb08ee /kind=both/slot=10#71f8ac /kind=both/slot=11#dab510 /kind=both/slot=12#ba7c64 /kind=both/slot=13#b94a27 /kind=both/slot=14#f7ca4a /kind=both/slot=15#9f937f
d3d10/unset-slots-disabled/never-set /kind=viewport/count=1#d7ae46 /kind=viewport/count=2#bd2ed6 /kind=viewport/count=15#350b30 /kind=scissor/count=1#402893 /kind=scissor/count=2#6d6eed /kind=scissor/count=15#3478d2 /kind=both/count=1#02d995 /kind=both/count=2#9ac745 /kind=both/count=15#278859
d3d10/unset-slots-disabled/among-live-slots-in-one-draw /kind=viewport#081906 /kind=scissor#291ccc /kind=both#2e6fc0
d3d10/unset-slots-disabled/empty-array-then-set-again /kind=viewport/index=written#46c90e /kind=viewport/index=unwritten#c606ab /kind=scissor/index=written#fb6b5e /kind=scissor/index=unwritten#bc8c4b /kind=both/index=written#b0f94c /kind=both/index=unwritten#de6df7
d3d10/unset-slots-disabled/with-scissor-test-off /count=0#f86739 /count=1#87616f /count=15#c4cf70
d3d10/unset-slots-disabled/writes-no-depth /kind=viewport#fad8d4 /kind=scissor#ace476
d3d10/default-first-slot/unwritten-index /kind=viewport/count=1#a13e1f /kind=viewport/count=2#6db0de /kind=viewport/count=16#c5db8e /kind=scissor/count=1#381166 /kind=scissor/count=2#a2154b /kind=scissor/count=16#c61eba /kind=both/count=1#1fa031 /kind=both/count=2#c3e0aa /kind=both/count=16#3aeb9e
d3d10/default-first-slot/after-a-written-index /kind=viewport/slot=1#ed3731 /kind=viewport/slot=2#8c8239 /kind=viewport/slot=3#700d90 /kind=viewport/slot=4#420db4 /kind=viewport/slot=5#95b60d /kind=viewport/slot=6#f25e12 /kind=viewport/slot=7#bf35df /kind=viewport/slot=8#03e98c /kind=viewport/slot=9#3fe79a /kind=viewport/slot=10#750571 /kind=viewport/slot=11#388720 /kind=viewport/slot=12#55c95b /kind=viewport/slot=13#e02f38 /kind=viewport/slot=14#8e201d /kind=viewport/slot=15#f8e84d /kind=scissor/slot=1#f00dab /kind=scissor/slot=2#692f90 /kind=scissor/slot=3#b28896 /kind=scissor/slot=4#509f04 /kind=scissor/slot=5#06835e /kind=scissor/slot=6#7f9d26 /kind=scissor/slot=7#0e8dc1 /kind=scissor/slot=8#9810c0 /kind=scissor/slot=9#717e9c /kind=scissor/slot=10#c75520 /kind=scissor/slot=11#c49955 /kind=scissor/slot=12#d77252 /kind=scissor/slot=13#fa8a74 /kind=scissor/slot=14#e90279 /kind=scissor/slot=15#bb9009
d3d10/default-first-slot/between-written-indices /slot=1#d34185 /slot=15#273672
d3d10/default-first-slot/follows-a-new-array /kind=viewport#1840cf /kind=scissor#87cc2f
d3d10/default-first-slot/even-when-it-is-empty /kind=viewport#3a04fd /kind=scissor#1d1d20
d3d10/default-first-slot/with-scissor-test-off #2bf13f
d3d10/default-first-slot/depth-range #3a517d
d3d10/count-matching/unequal-accepted /counts=1-2/tiled=viewport#acf476 /counts=1-2/tiled=scissor#2229a9 /counts=1-2/tiled=both#bf3209 /counts=2-3/tiled=viewport#bd603c /counts=2-3/tiled=scissor#c01c74 /counts=2-3/tiled=both#57e8eb /counts=3-2/tiled=viewport#d696f9 /counts=3-2/tiled=scissor#67b8b4 /counts=3-2/tiled=both#2f78a1 /counts=2-4/tiled=viewport#6ac5b9 /counts=2-4/tiled=scissor#0a5c48 /counts=2-4/tiled=both#52e320 /counts=4-2/tiled=viewport#38d00c /counts=4-2/tiled=scissor#360853 /counts=4-2/tiled=both#56e33e /counts=2-16/tiled=viewport#f818ef /counts=2-16/tiled=scissor#ce848a /counts=2-16/tiled=both#a7bf26 /counts=16-2/tiled=viewport#912894 /counts=16-2/tiled=scissor#513a40 /counts=16-2/tiled=both#646750 /counts=15-16/tiled=viewport#3c8f36 /counts=15-16/tiled=scissor#0aab4e /counts=15-16/tiled=both#c4fbaf /counts=16-15/tiled=viewport#249c29 /counts=16-15/tiled=scissor#47cf75 /counts=16-15/tiled=both#c44573 /counts=2-1/tiled=viewport#8416ca /counts=2-1/tiled=scissor#c7be64 /counts=2-1/tiled=both#dde284 /counts=16-1/tiled=viewport#8f3508 /counts=16-1/tiled=scissor#a5fc78 /counts=16-1/tiled=both#42cfb8 /counts=1-16/tiled=viewport#27faf8 /counts=1-16/tiled=scissor#cf9426 /counts=1-16/tiled=both#d6cc4d
d3d10/count-matching/unequal-with-unwritten-index /longer=viewport#451726 /longer=scissor#7a5e47
d3d10/count-matching/other-count-catches-up /longer=viewport#63cf0c /longer=scissor#74eaf3
d3d10/slot-selection/index /kind=viewport/slot=0#38ff26 /kind=viewport/slot=1#32989d /kind=viewport/slot=2#3b50f4 /kind=viewport/slot=3#94c730 /kind=viewport/slot=4#b19937 /kind=viewport/slot=5#bfa0d2 /kind=viewport/slot=6#5286cd /kind=viewport/slot=7#f8bfc1 /kind=viewport/slot=8#f360da /kind=viewport/slot=9#b7728d /kind=viewport/slot=10#029e77 /kind=viewport/slot=11#d8e2cb /kind=viewport/slot=12#af8479 /kind=viewport/slot=13#c22ecf /kind=viewport/slot=14#2206cd /kind=viewport/slot=15#026673 /kind=scissor/slot=0#4d8e39 /kind=scissor/slot=1#51eeb9 /kind=scissor/slot=2#13973c /kind=scissor/slot=3#110cda /kind=scissor/slot=4#636188 /kind=scissor/slot=5#25ae1a /kind=scissor/slot=6#ae490a /kind=scissor/slot=7#6e8bbe /kind=scissor/slot=8#0424af /kind=scissor/slot=9#f2bce6 /kind=scissor/slot=10#aeffa1 /kind=scissor/slot=11#34de48 /kind=scissor/slot=12#ae748c /kind=scissor/slot=13#9b6a95 /kind=scissor/slot=14#204c1b /kind=scissor/slot=15#f8c692 /kind=both/slot=0#d0255c /kind=both/slot=1#226998 /kind=both/slot=2#cdbfda /kind=both/slot=3#3676f8 /kind=both/slot=4#ceff81 /kind=both/slot=5#257a07 /kind=both/slot=6#58eb8e /kind=both/slot=7#27471b /kind=both/slot=8#a6f4e0 /kind=both/slot=9#d8cd08 /kind=both/slot=10#2af2fc /kind=both/slot=11#ea9290 /kind=both/slot=12#68d8c8 /kind=both/slot=13#028a86 /kind=both/slot=14#7096c1 /kind=both/slot=15#2598a3
d3d10/slot-selection/changing-within-a-draw /order=ascending#ac5d79 /order=descending#36dc37 /order=scattered#beb334 /order=returning#2ff5e8 /order=same-at-both-ends#3b22c1
d3d10/slot-selection/changing-between-draws /order=ascending#865411 /order=descending#360287 /order=returning#60e377
d3d10/slot-selection/changing-all-through-a-long-draw #1496d1
d3d10/slot-selection/first-slot-covers-the-target /kind=viewport#203f22 /kind=scissor#0f99a9
d3d10/slot-selection/equal-neighbours /kind=viewport#8e981b /kind=scissor#bb4594 /kind=both#97137c
d3d10/slot-selection/overlapping-slots-keep-their-own-scissor #9b9e80
d3d10/slot-selection/with-scissor-test-off #0107c8
d3d10/slot-selection/primitive-order /order=0-1#f2eabe /order=1-0#05bc6e /order=0-1-0#81ad62 /order=1-0-1#d2e96c
d3d10/slot-selection/after-triangles-that-vanish #2db131
d3d10/index-out-of-range/just-above /kind=viewport/count=1#14a7f5 /kind=viewport/count=2#d416f2 /kind=viewport/count=3#8d4ae4 /kind=viewport/count=16#a6c16d /kind=scissor/count=1#0d619b /kind=scissor/count=2#9e6ac9 /kind=scissor/count=3#98e79e /kind=scissor/count=16#838d6a /kind=both/count=1#e29f92 /kind=both/count=2#025254 /kind=both/count=3#afcb46 /kind=both/count=16#ba720d
d3d10/index-out-of-range/around-a-power-of-two /bit=5#084bb9 /bit=6#b20c88 /bit=7#cf542c /bit=8#cd33af /bit=9#3b5473 /bit=10#143747 /bit=11#0731ab /bit=12#974585 /bit=13#8d5d7f /bit=14#5c629c /bit=15#1a0d56 /bit=16#c0e775 /bit=17#ec176d /bit=18#d11538 /bit=19#b7aae3 /bit=20#9be0cc /bit=21#db1920 /bit=22#90a9cf /bit=23#3553bd /bit=24#b3ee8f /bit=25#e57c45 /bit=26#42012e /bit=27#027daa /bit=28#11922f /bit=29#00d23f /bit=30#7c7317 /bit=31#54ccf6
d3d10/index-out-of-range/top-of-uint32 /scissor=on#5398a0 /scissor=off#082ae7
d3d10/index-out-of-range/after-a-valid-index /within=draw#2a1a51 /within=pass#73c435
d3d10/index-out-of-range/depth-range #880a33
d3d10/index-out-of-range/when-the-first-slot-is-empty /kind=viewport#2fc963 /kind=scissor#cf0c41
d3d10/leading-vertex/one-triangle /indices=all-differ/winding=cw#1ec616 /indices=all-differ/winding=ccw#2118b4 /indices=first-lowest/winding=cw#66e434 /indices=first-lowest/winding=ccw#4a3f0f /indices=first-highest/winding=cw#712b47 /indices=first-highest/winding=ccw#6c07f7 /indices=last-differs/winding=cw#832a65 /indices=last-differs/winding=ccw#d734f2 /indices=middle-differs/winding=cw#dc3795 /indices=middle-differs/winding=ccw#1e65f0 /indices=first-out-of-range/winding=cw#3d4792 /indices=first-out-of-range/winding=ccw#fa66cb /indices=others-out-of-range/winding=cw#ac80bb /indices=others-out-of-range/winding=ccw#ca19de /indices=others-unset/winding=cw#993dda /indices=others-unset/winding=ccw#72a16f
d3d10/leading-vertex/each-triangle-of-a-list #39a8ab
d3d10/leading-vertex/first-unset #fb19ac
d3d10/leading-vertex/first-behind-the-near-plane #ced6d8
d3d10/default-state/no-viewport /scissor=on/index=written#6e0a46 /scissor=on/index=unwritten#69ba86 /scissor=off/index=written#6c3cb9 /scissor=off/index=unwritten#98312f
d3d10/default-state/no-scissor-rectangle /index=written#221242 /index=unwritten#57ba1f
d3d10/default-state/nothing-set #e0d1e6
d3d10/default-state/scissor-test-is-off /rect=set#06553b /rect=unset#29abac
d3d10/default-state/after-another-scene /scene=1#da6e55 /scene=2#635eba
d3d10/viewport-transform/letter /viewport=whole/scissor=on#d9e111 /viewport=whole/scissor=off#dbe4b2 /viewport=top-left/scissor=on#f47a0b /viewport=top-left/scissor=off#620644 /viewport=bottom-right/scissor=on#4acdf0 /viewport=bottom-right/scissor=off#7bdf94 /viewport=odd-origin/scissor=on#234907 /viewport=odd-origin/scissor=off#1c5e0d /viewport=tall/scissor=on#537b04 /viewport=tall/scissor=off#031db6 /viewport=full-width/scissor=on#199892 /viewport=full-width/scissor=off#b2942e /viewport=full-height/scissor=on#7f1128 /viewport=full-height/scissor=off#80b548
d3d10/viewport-transform/own-scale-in-each-slot #a01155
d3d10/viewport-transform/odd-size #9b33e5
d3d10/viewport-transform/tiny /size=1x1#ee0fbf /size=1x7#ea17cc /size=5x1#f92ce1 /size=3x5#6174fe
d3d10/viewport-transform/divides-by-w /w=half#f6a2ac /w=four#73f3a6 /w=mixed#a70e89 /w=extreme#9cd54f
d3d10/viewport-transform/target-size /target=61x37#00bdac /target=19x53#127864 /target=257x18#48bf37
d3d10/viewport-transform/large-coordinates /axis=x#500ff5 /axis=y#2daa65
d3d10/viewport-transform/slanted-edges /winding=cw#d67d74 /winding=ccw#e6b7c3
d3d10/viewport-transform/whole-of-an-odd-target #463697
d3d10/viewport-clip/across-an-edge /edge=left/scissor=on#19fa43 /edge=left/scissor=off#a03c83 /edge=top/scissor=on#e939d5 /edge=top/scissor=off#413b60 /edge=right/scissor=on#322b91 /edge=right/scissor=off#daa46d /edge=bottom/scissor=on#d49f30 /edge=bottom/scissor=off#9e6bb7
d3d10/viewport-clip/beyond-an-edge /edge=left#d6a4cf /edge=top#e32c80 /edge=right#d5eede /edge=bottom#f6407b
d3d10/viewport-clip/far-vertices /times=64#1372f5 /times=4096#2c3cc3
d3d10/viewport-clip/not-into-a-neighbour /scissor=on#d0a423 /scissor=off#533b66
d3d10/viewport-clip/behind-the-eye #cde750
d3d10/viewport-clip/through-the-eye-plane #1bb764
d3d10/viewport-clip/slanted-across-a-corner #137c84
d3d10/viewport-off-target/partly /edge=left/scissor=on#c558f9 /edge=left/scissor=off#64e1a3 /edge=top/scissor=on#381c70 /edge=top/scissor=off#58a0b7 /edge=right/scissor=on#368810 /edge=right/scissor=off#b8ff00 /edge=bottom/scissor=on#1ac329 /edge=bottom/scissor=off#4a0bf6 /edge=all/scissor=on#9c929d /edge=all/scissor=off#71a357
d3d10/viewport-off-target/wholly /edge=left#6f4708 /edge=top#05c106 /edge=right#d30d4b /edge=bottom#efb0f0 /edge=far#25f6a8
d3d10/viewport-off-target/among-live-slots /slot=0#90fdd2 /slot=1#79fd47
d3d10/viewport-off-target/much-larger-than-the-target /axis=x/size=8192#0d192d /axis=x/size=16384#dda863 /axis=y/size=8192#faab2d /axis=y/size=16384#e91565
d3d10/viewport-off-target/as-large-as-the-target /axis=x/by=-6#d6310b /axis=x/by=6#64ddeb /axis=y/by=-6#abccfc /axis=y/by=6#d6a6d9
d3d10/empty-viewport/alone /viewport=no-width/scissor=on#c518f1 /viewport=no-width/scissor=off#cc79f9 /viewport=no-height/scissor=on#971c63 /viewport=no-height/scissor=off#0e3e4a /viewport=no-size/scissor=on#69cf15 /viewport=no-size/scissor=off#1cee13 /viewport=zeros/scissor=on#0ce0f7 /viewport=zeros/scissor=off#8a1f1c
d3d10/empty-viewport/among-live-slots /viewport=no-width/slot=0#d9cf54 /viewport=no-width/slot=1#030c29 /viewport=no-width/slot=15#a88c48 /viewport=no-height/slot=0#2684ff /viewport=no-height/slot=1#c5e336 /viewport=no-height/slot=15#29ba0d /viewport=no-size/slot=0#5e4ec3 /viewport=no-size/slot=1#901c30 /viewport=no-size/slot=15#048416 /viewport=zeros/slot=0#dcdb05 /viewport=zeros/slot=1#de6c71 /viewport=zeros/slot=15#eeff82
d3d10/empty-viewport/keeps-its-scissor #d4f658
d3d10/viewport-bounds/last-valid-value /bound=left#31f04c /bound=top#1f9433 /bound=right#c0b100 /bound=bottom#05d80f /bound=x-high#53d998 /bound=y-high#f28bfc /bound=right-wraps-int32#066563 /bound=min-depth-low#864d63 /bound=max-depth-high#e3e4cf /bound=both-depths-low#6936fb /bound=both-depths-high#5993fb /bound=depths-barely-reversed#5db852 /bound=depths-reversed#0fffc9 /bound=depths-of-an-empty-viewport#848c54
d3d10/viewport-bounds/from-bound-to-bound /axis=x#2b8370 /axis=y#346d17
d3d10/invalid-viewport-skipped/first-invalid-value /bound=left/slot=0#2a75e2 /bound=left/slot=2#b28072 /bound=top/slot=0#98a761 /bound=top/slot=2#13221d /bound=right/slot=0#485a35 /bound=right/slot=2#f19bb5 /bound=bottom/slot=0#c32d58 /bound=bottom/slot=2#e81286 /bound=x-high/slot=0#0f4ee1 /bound=x-high/slot=2#7be42f /bound=y-high/slot=0#a20c5e /bound=y-high/slot=2#432d5c /bound=right-wraps-int32/slot=0#26fa5a /bound=right-wraps-int32/slot=2#8b6c5c /bound=min-depth-low/slot=0#714fd7 /bound=min-depth-low/slot=2#496bb4 /bound=max-depth-high/slot=0#a8ee2f /bound=max-depth-high/slot=2#2ebb48 /bound=both-depths-low/slot=0#e85dea /bound=both-depths-low/slot=2#64c3b6 /bound=both-depths-high/slot=0#8e0d53 /bound=both-depths-high/slot=2#e73001 /bound=depths-barely-reversed/slot=0#12092e /bound=depths-barely-reversed/slot=2#b4f128 /bound=depths-reversed/slot=0#10ab0d /bound=depths-reversed/slot=2#c89df5 /bound=depths-of-an-empty-viewport/slot=0#ff0ae3 /bound=depths-of-an-empty-viewport/slot=2#9cf919
d3d10/invalid-viewport-skipped/wherever-it-stands /slot=0#587512 /slot=1#dc814e /slot=2#4a752e /slot=3#0e749a /slot=4#6139e8 /slot=5#f7de31 /slot=6#4dd45c /slot=7#6d46a7 /slot=8#8907e8 /slot=9#7ad6fb /slot=10#e96b58 /slot=11#592502 /slot=12#a83a65 /slot=13#557948 /slot=14#c8ac2f /slot=15#f247db
d3d10/invalid-viewport-skipped/count-stays /length=1#f2d450 /length=2#b96af0 /length=6#170730
d3d10/invalid-viewport-skipped/as-the-first-call #d4e80a
d3d10/invalid-viewport-skipped/later-calls-work /next=mended#c0a0ce /next=earlier#da6aac /next=scissor#c05d23
d3d10/invalid-viewport-skipped/depth-range-stays #1734bd
d3d10/too-many-viewports/call-is-skipped /before=1/count=17#4562ee /before=1/count=32#da0ca8 /before=1/count=257#35313f /before=16/count=17#c18b4e /before=16/count=32#24f178 /before=16/count=257#0405e8
d3d10/fill-rule/edges-on-centres /corner=top-left/winding=cw#5d3ba8 /corner=top-left/winding=ccw#c1d32b /corner=top-right/winding=cw#5f7c16 /corner=top-right/winding=ccw#f92ec6 /corner=bottom-left/winding=cw#1309ce /corner=bottom-left/winding=ccw#6e0c50 /corner=bottom-right/winding=cw#287434 /corner=bottom-right/winding=ccw#eafa64
d3d10/sub-pixel-precision/one-step-past-a-centre /axis=x#4acf4f /axis=y#55f441
d3d10/scissor-test/edge-beside-the-viewport-edge /edge=left/inset=-1#6940f3 /edge=left/inset=1#2f0588 /edge=left/inset=7#9ad61b /edge=top/inset=-1#07d8f0 /edge=top/inset=1#01c712 /edge=top/inset=7#d96c84 /edge=right/inset=-1#9c5960 /edge=right/inset=1#46d624 /edge=right/inset=7#b25d1b /edge=bottom/inset=-1#b0b482 /edge=bottom/inset=1#9c7153 /edge=bottom/inset=7#24804d
d3d10/scissor-test/edge-beside-the-target-edge /edge=left#378b6e /edge=top#64290a /edge=right#0870c7 /edge=bottom#38ec42
d3d10/scissor-test/thin /rect=top-left-pixel#ec894c /rect=top-right-pixel#2fc9e0 /rect=bottom-left-pixel#a87359 /rect=bottom-right-pixel#98a0cd /rect=inner-pixel#a81970 /rect=row#f46efa /rect=column#f1117f /rect=from-the-origin#c243a1
d3d10/scissor-test/moves-nothing #71ae5a
d3d10/scissor-test/apart-from-the-viewport /side=left#66f758 /side=top#38e1ab /side=right#46e90c /side=bottom#97d657
d3d10/scissor-test/back-to-the-whole-target #695fd6
d3d10/scissor-test/large-coordinates /axis=x#9043bf /axis=y#540018
d3d10/scissor-test/discards-depth-too #63be92
d3d10/scissor-test/inverted-stays-between-its-edges /axis=x#b6541d /axis=y#c57148
d3d10/scissor-enable/switches-every-slot /slot=0/to=on#6c966e /slot=0/to=off#216837 /slot=1/to=on#57fa4e /slot=1/to=off#751a6e /slot=2/to=on#a37e57 /slot=2/to=off#97a22b /slot=3/to=on#de7dd2 /slot=3/to=off#5b2238 /slot=4/to=on#6e544a /slot=4/to=off#30974f /slot=5/to=on#2d68c0 /slot=5/to=off#c58993 /slot=6/to=on#6ce292 /slot=6/to=off#b643f6 /slot=7/to=on#a07875 /slot=7/to=off#240010 /slot=8/to=on#7d81b6 /slot=8/to=off#4ddc2d /slot=9/to=on#c3de16 /slot=9/to=off#6e3d77 /slot=10/to=on#fdcee6 /slot=10/to=off#2b4bca /slot=11/to=on#e139b6 /slot=11/to=off#2f0fa1 /slot=12/to=on#386247 /slot=12/to=off#487b54 /slot=13/to=on#b69a69 /slot=13/to=off#8da4fe /slot=14/to=on#f62dbc /slot=14/to=off#2def46 /slot=15/to=on#f3cfc8 /slot=15/to=off#88882f
d3d10/scissor-enable/on-off-on /off=drawn#72f50c /off=not-drawn#b55e8f
d3d10/scissor-enable/set-while-off /kind=viewport/count=2#402f69 /kind=viewport/count=4#e99b3c /kind=viewport/count=6#a2b44f /kind=scissor/count=2#ec5543 /kind=scissor/count=4#9801d0 /kind=scissor/count=6#85617c /kind=both/count=2#3bba82 /kind=both/count=4#b7f523 /kind=both/count=6#2a8fa3
d3d10/scissor-enable/set-and-drawn-while-off #437371
d3d10/scissor-enable/off-ignores-any-rectangles /rects=none#3d6c64 /rects=fewer#536ed5 /rects=empty#5434f1 /rects=off-target#12ab8e
d3d10/scissor-enable/off-follows-a-new-viewport #6fce0f
d3d10/scissor-enable/on-with-no-rectangles-left #6f6cfa
d3d10/scissor-enable/apart-from-depth-clip #33bf6a
d3d10/empty-scissor/alone /rect=no-width#a689ba /rect=no-height#462285 /rect=zeros#629a40 /rect=far-corner#c7ac85
d3d10/empty-scissor/among-live-slots /rect=no-width/slot=0#e63a92 /rect=no-width/slot=1#05951d /rect=no-width/slot=15#af64ce /rect=no-height/slot=0#60e29d /rect=no-height/slot=1#61d970 /rect=no-height/slot=15#17ddaa /rect=zeros/slot=0#a11d45 /rect=zeros/slot=1#48b72a /rect=zeros/slot=15#ddfeb9
d3d10/oversize-scissor/far-edge /axis=x/to=65#72206c /axis=x/to=76#ea5a14 /axis=x/to=276#51ddea /axis=x/to=16404#a4dcfa /axis=x/to=32767#b4e569 /axis=x/to=32788#dcbe6e /axis=x/to=65556#beaae9 /axis=x/to=16777236#21ee73 /axis=x/to=2147483647#cac216 /axis=y/to=65#fde45d /axis=y/to=76#348db8 /axis=y/to=276#4f1ea0 /axis=y/to=16404#bb6d89 /axis=y/to=32767#ffa5c7 /axis=y/to=32788#fb5389 /axis=y/to=65556#ff640b /axis=y/to=16777236#f630db /axis=y/to=2147483647#1bcf81
d3d10/oversize-scissor/one-row-too-many #33ee4b
d3d10/oversize-scissor/both-edges /to=65536#6feac3 /to=2147483647#985dd1
d3d10/oversize-scissor/on-any-target /width=90#274f0e /width=20#1dde9d /width=70#00cf19
d3d10/oversize-scissor/wholly-beyond /axis=x/from=64#9d395f /axis=x/from=65540#028863 /axis=x/from=2147483631#cf03ef /axis=y/from=64#873609 /axis=y/from=65540#b428ce /axis=y/from=2147483631#b3b0da
d3d10/oversize-scissor/in-a-later-slot /slot=1#be23f3 /slot=15#41e41f
d3d10/negative-scissor/near-edge /axis=x/from=-1#bc9b56 /axis=x/from=-8#8bc759 /axis=x/from=-32776#143035 /axis=x/from=-65528#a21833 /axis=x/from=-2147483648#db6b12 /axis=y/from=-1#800e1a /axis=y/from=-8#e6a82c /axis=y/from=-32776#6e4fea /axis=y/from=-65528#c90dd7 /axis=y/from=-2147483648#b4a25a
d3d10/negative-scissor/both-edges #c0d39f
d3d10/negative-scissor/wholly-before /axis=x/to=0#f64b43 /axis=x/to=-4#43ac6c /axis=y/to=0#b11e07 /axis=y/to=-4#194260
d3d10/negative-scissor/all-of-int32 #8ee47b
d3d10/negative-scissor/in-a-later-slot /slot=1#477bd1 /slot=15#638f39
d3d10/negative-scissor/as-large-as-the-target #ba54db
d3d10/inverted-scissor/is-empty /axis=x#2b43c1 /axis=y#40a6c8 /axis=both#0f0c5f
d3d10/too-many-scissors/call-is-skipped /count=17#4d3ee9 /count=32#0d2e8d
d3d10/depth-range/maps-z /range=full#f386cc /range=middle#5db2e3 /range=near-half#557629 /range=far-half#70cf39 /range=narrow#131727 /range=equal-ends#46c1ef /range=both-zero#4e0a60 /range=both-one#8fae2f
d3d10/depth-range/draws-without-a-depth-buffer /range=middle#dc90cd /range=equal-ends#c6dcd4 /range=both-zero#87a64e /range=both-one#198985
d3d10/depth-range/own-range-in-each-slot /draws=one/tiled=scissor#19db7a /draws=one/tiled=both#2587e2 /draws=many/tiled=scissor#eab3ac /draws=many/tiled=both#6908ac
d3d10/depth-range/sloped /axis=x#1746e5 /axis=y#4e40f3
d3d10/depth-range/divides-by-w #e22c64
d3d10/depth-clip/flat /range=full#c7dd5c /range=middle#b6a97c
d3d10/depth-clip/across-both-planes /scissor=on#942755 /scissor=off#f9ccb4
d3d10/depth-clip/against-w-not-1 #c15a97
d3d10/depth-clip/on-in-a-new-pipeline /scissor-enable=true#b2ab49 /scissor-enable=false#4cc0db
d3d10/depth-clip/in-a-later-slot #4f1166
d3d10/depth-clip/on-off-on #d3e82d
d3d10/depth-clip/off-keeps-the-other-planes #941656
d3d10/depth-clip/keeps-the-slope #e70c3f
d3d10/depth-clip/off-through-the-eye-plane #f0bfe6
d3d10/depth-clamp/flat /range=full#670b52 /range=middle#1d519f /range=equal-ends#5be737
d3d10/depth-clamp/each-pixel-not-each-vertex #c1f21a
d3d10/depth-clamp/own-range-in-each-slot /end=near#e63ba9 /end=far#b66bd1
d3d10/depth-clamp/follows-a-new-range #3bcdf3
d3d10/call-order/any-order /order=vsr#86faab /order=vrs#e91af4 /order=svr#1d2d14 /order=srv#88b8a1 /order=rvs#0038c5 /order=rsv#f72120
d3d10/call-order/last-call-wins /kind=viewport/last=new#a001dc /kind=viewport/last=as-drawn-before#3a53c9 /kind=scissor/last=new#b9be13 /kind=scissor/last=as-drawn-before#c316ff
d3d10/call-order/one-kind-leaves-the-other /kind=viewport/slot=0#461e06 /kind=viewport/slot=15#000c0c /kind=scissor/slot=0#28c7cb /kind=scissor/slot=15#652843
d3d10/call-order/rectangle-equal-to-the-viewport #5bf9db
d3d10/state-changes/one-viewport-value /field=x/slot=0#fc1a1c /field=x/slot=15#d46c2d /field=y/slot=0#69e0de /field=y/slot=15#bc2717 /field=width/slot=0#26192c /field=width/slot=15#b267f7 /field=height/slot=0#45a469 /field=height/slot=15#26fe2a
d3d10/state-changes/one-scissor-edge /edge=left/by=-1/slot=0#81ea80 /edge=left/by=-1/slot=15#d086b2 /edge=left/by=1/slot=0#d7db73 /edge=left/by=1/slot=15#8a5ed1 /edge=top/by=-1/slot=0#9399e6 /edge=top/by=-1/slot=15#ac84a8 /edge=top/by=1/slot=0#a6780d /edge=top/by=1/slot=15#a08512 /edge=right/by=-1/slot=0#212557 /edge=right/by=-1/slot=15#05a256 /edge=right/by=1/slot=0#b7b4b0 /edge=right/by=1/slot=15#732c37 /edge=bottom/by=-1/slot=0#674cee /edge=bottom/by=-1/slot=15#90a34c /edge=bottom/by=1/slot=0#46c068 /edge=bottom/by=1/slot=15#ce7458
d3d10/state-changes/same-size-elsewhere /kind=viewport/move=shifted#e97ada /kind=viewport/move=axes-swapped#6d7949 /kind=scissor/move=shifted#bf50aa /kind=scissor/move=axes-swapped#3a83ef
d3d10/state-changes/one-depth-value /end=min/slot=0#a6afce /end=min/slot=15#311660 /end=max/slot=0#c70a88 /end=max/slot=15#c741bf
d3d10/state-changes/two-slots-swap /kind=viewport#22ddaa /kind=scissor#7683c3
d3d10/state-changes/slot-that-the-next-draw-skips /kind=viewport/next=written#5a5591 /kind=viewport/next=unwritten#38df52 /kind=scissor/next=written#eee6bc /kind=scissor/next=unwritten#9254c0
d3d10/state-changes/same-values-again /kind=viewport/times=1/draw=between#735dce /kind=viewport/times=1/draw=after#dea667 /kind=viewport/times=2/draw=between#6d878b /kind=viewport/times=2/draw=after#0e8f92 /kind=scissor/times=1/draw=between#245cb6 /kind=scissor/times=1/draw=after#d3b166 /kind=scissor/times=2/draw=between#9edc51 /kind=scissor/times=2/draw=after#afacba /kind=both/times=1/draw=between#7b529a /kind=both/times=1/draw=after#425c4a /kind=both/times=2/draw=between#5deb2e /kind=both/times=2/draw=after#fbcbde
d3d10/state-changes/there-and-back /kind=viewport#9ecbe2 /kind=scissor#8286c6
d3d10/state-changes/back-to-the-whole-target /kind=viewport#8c6d86 /kind=scissor#695fd6
d3d10/state-changes/after-the-last-draw /kind=viewport#5b0164 /kind=scissor#48c0f6 /kind=both#651d8d
d3d10/state-changes/between-identical-draws /kind=viewport#facd4a /kind=scissor#c6bd46
d3d10/state-changes/before-a-draw-of-no-vertices #431402
d3d10/state-changes/before-a-draw-that-is-cut-away /kind=viewport#fa4b9d /kind=scissor#f0217d
d3d10/state-changes/many-changes-between-draws /kind=viewport#5ad43c /kind=scissor#0a3d95
d3d10/state-changes/a-thousand-changes-and-draws #57a180
d3d10/state-persists/across /event=same-pipeline/state=used#8194b8 /event=same-pipeline/state=pending#ecd959 /event=other-pipeline-and-back/state=used#5a941f /event=other-pipeline-and-back/state=pending#1ff670 /event=depth-clip-off/state=used#8b6e89 /event=depth-clip-off/state=pending#b58f22 /event=clipped-draw/state=used#97f4fc /event=clipped-draw/state=pending#9851c3
d3d10/state-persists/across-many-draws #252b12
d3d10/state-persists/with-and-without-an-index #ab760c
d3d10/state-persists/depth-range-across-a-pipeline #bf3913
d3d10/clear-ignores-state/fills-the-target /state=small-viewport#7be6d7 /state=small-scissor#962098 /state=empty-viewport#12857d /state=empty-scissor#a31cdb /state=scissor-test-off#495e54 /state=many-slots#a3602c /state=no-slots#92d037 /state=defaults#a5626b
d3d10/clear-ignores-state/keeps-every-slot /state=used/scissor=on#4fee12 /state=used/scissor=off#853be8 /state=pending/scissor=on#88ffce /state=pending/scissor=off#aac128
d3d10/clear-ignores-state/keeps-the-first-slot #6aa1b0
d3d10/clear-ignores-state/same-values-after-it /kind=viewport#577ede /kind=scissor#3a749c /kind=both#0aa9ac
d3d10/clear-ignores-state/enables-no-slot /kind=viewport#9897c2 /kind=scissor#aca655
d3d10/clear-ignores-state/keeps-the-depth-state #5fa230
d3d10/clear-ignores-state/each-time /then=draw#bd8b2a /then=restart#cf22fb
d3d10/clear-ignores-state/as-the-last-call #16d291
d3d10/restart-resets/to-empty /kind=viewport/state=used#b59f80 /kind=viewport/state=pending#f32b10 /kind=scissor/state=used#17c1d5 /kind=scissor/state=pending#6f7cbe
d3d10/restart-resets/with-no-call-after-it /scissor=on#367ec0 /scissor=off#4e0770
d3d10/restart-resets/scissor-test-to-off /rect=set#d458f5 /rect=unset#462184
d3d10/restart-resets/same-values-after-it /slot=0/restarts=1#ec9769 /slot=0/restarts=2#e77926 /slot=15/restarts=1#4c6977 /slot=15/restarts=2#f02ee0
d3d10/restart-resets/each-time #926174
d3d10/restart-resets/before-any-draw #e125f1
d3d10/restart-resets/depth-clip-to-on #11a8df
d3d10/restart-resets/depth-clip-off-again #b20fa7
d3d10/target-change/state-stays /order=large-small-large/scissor=on#8c5861 /order=large-small-large/scissor=off#9abc8b /order=small-large-small/scissor=on#ed1738 /order=small-large-small/scissor=off#f3ffce
d3d10/target-change/every-slot-stays /state=used#68f5fd /state=pending#e28252
d3d10/target-change/enables-no-slot /kind=viewport#447006 /kind=scissor#3e439d
d3d10/target-change/clear-fills-the-new-target #58449b
d3d10/target-change/one-side-grows /axis=x#337bfb /axis=y#5a59a0
d3d10/target-change/back-to-the-first-target /by=another#81dd43 /by=itself#ceda40
d3d10/target-change/restart-keeps-the-target #1ad7fb
d3d10/combined-rules/random-walk /seed=1#26586f /seed=2#0fb553 /seed=3#d6a5f7 /seed=4#3563e0 /seed=5#f1e4a6 /seed=6#46342b /seed=7#8acc70 /seed=8#f4006c /seed=9#11a84c /seed=10#cd9a8c /seed=11#f9a62f /seed=12#607ac5 /seed=13#17eb78 /seed=14#0b80e8 /seed=15#f3f12e /seed=16#e15b92 /seed=17#c79f4b /seed=18#687f14 /seed=19#9abc99 /seed=20#ee9d12 /seed=21#1811a0 /seed=22#339667 /seed=23#df695e /seed=24#a1b3df
d3d10/combined-rules/random-walk-with-depth /seed=1#a92a6a /seed=2#d7fb02 /seed=3#99e80a /seed=4#33502c /seed=5#f3063d /seed=6#7ce6c0 /seed=7#6a0517 /seed=8#576c39
d3d10/combined-rules/sampler /setting=no-index#ce6d6c /setting=no-index-clamped#06d8a6 /setting=no-index-unscissored#d9d78c /setting=only-slot#04339b /setting=second-slot-unscissored#e9bd54 /setting=middle-slot#464d5a /setting=last-slot#d5b226 /setting=last-slot-clamped#f25a34
d3d10/strips/cut-like-a-list #05ca8c
d3d10/strips/selects-a-slot /slot=1#0b916e /slot=15#939f99
d3d10/strips/leading-vertex /triangles=2#57667c /triangles=5#efbd40
d3d10/strips/goes-on-after-an-unset-slot #8282a6
d3d10/strips/right-way-up #79ed04
d3d10/points-lines/points-at-the-edges /of=viewport#8b7f31 /of=scissor#c45317
d3d10/points-lines/line-across-the-scissor /axis=x#fc0e36 /axis=y#287a32
d3d10/points-lines/line-across-the-viewport /axis=x/scissor=on#d20031 /axis=x/scissor=off#c40cf5 /axis=y/scissor=on#53e444 /axis=y/scissor=off#aa354d
d3d10/points-lines/lines-along-the-edges /axis=x#0694e1 /axis=y#0e85ed
d3d10/points-lines/select-a-slot #2c5457
d3d10/points-lines/each-point-has-its-own-index #cee147
d3d10/points-lines/leading-vertex-of-a-line #443852
d3d10/points-lines/point-in-an-empty-viewport /viewport=empty#1f5d7a /viewport=unset#e583af
d3d10/points-lines/unset-slot /kind=viewport#b87350 /kind=scissor#25a61d
d3d10/points-lines/clipped-by-depth /z=-0.5#8fe53a /z=1.5#defa25
d3d10/multisample/edges-in-pixels /of=viewport#5e3109 /of=scissor#5c1d8d
d3d10/multisample/one-pixel-scissor #750032
d3d10/multisample/every-slot #4ae726
d3d10/multisample/across-a-restart #68fad5
d3d10/multisample/unset-slot /kind=viewport#20bc0e /kind=scissor#a7e936
d3d10/multisample/clear-ignores-the-scissor #fe3d49
d3d10/multisample/resolve-ignores-the-scissor #e2810c
d3d10/state-readback/after-a-call /count=1/capacity=2#a7d302 /count=1/capacity=16#79a610 /count=3/capacity=2#b79ef6 /count=3/capacity=16#0b0899 /count=16/capacity=2#1d491d /count=16/capacity=16#eda405
d3d10/state-readback/after-a-shorter-call /kind=viewport/count=0#c8d522 /kind=viewport/count=2#470e07 /kind=scissor/count=0#a76f48 /kind=scissor/count=2#5379e8
d3d10/state-readback/after-a-skipped-call /fault=invalid#9fed5c /fault=too-many#476ded
d3d10/state-readback/at-the-start-and-after-a-restart #8f00bf
d3d10/state-readback/values-as-they-were-set /scissor=on#d1891b /scissor=off#8417e6
d3d11/atomic-set/replaces-every-slot /kind=viewport/count=1#bd5f4e /kind=viewport/count=2#036462 /kind=viewport/count=3#57f75e /kind=viewport/count=4#51f7bd /kind=viewport/count=5#ecb2b2 /kind=viewport/count=6#0a9907 /kind=viewport/count=7#e21555 /kind=viewport/count=8#e7e81a /kind=viewport/count=9#6b4af6 /kind=viewport/count=10#2b4702 /kind=viewport/count=11#13b8fb /kind=viewport/count=12#456486 /kind=viewport/count=13#e9da96 /kind=viewport/count=14#22577e /kind=viewport/count=15#090e71 /kind=viewport/count=16#2577c2 /kind=scissor/count=1#1141e6 /kind=scissor/count=2#4860db /kind=scissor/count=3#51b363 /kind=scissor/count=4#d35bb8 /kind=scissor/count=5#4bd54a /kind=scissor/count=6#b72395 /kind=scissor/count=7#70f440 /kind=scissor/count=8#f1dd69 /kind=scissor/count=9#8a15ea /kind=scissor/count=10#de2225 /kind=scissor/count=11#e1d5b9 /kind=scissor/count=12#d26cc8 /kind=scissor/count=13#767bfa /kind=scissor/count=14#b3f1bb /kind=scissor/count=15#036f66 /kind=scissor/count=16#72bc3b
d3d11/atomic-set/differs-in-one-slot /kind=viewport/slot=0#45d1e7 /kind=viewport/slot=1#3434bb /kind=viewport/slot=2#97cbcb /kind=viewport/slot=3#d33969 /kind=viewport/slot=4#4a9041 /kind=viewport/slot=5#21b11c /kind=viewport/slot=6#d152b1 /kind=viewport/slot=7#266b9b /kind=viewport/slot=8#86fac4 /kind=viewport/slot=9#747b3c /kind=viewport/slot=10#197449 /kind=viewport/slot=11#3520b6 /kind=viewport/slot=12#1953f0 /kind=viewport/slot=13#2d42fa /kind=viewport/slot=14#3b2018 /kind=viewport/slot=15#40549a /kind=scissor/slot=0#abe97a /kind=scissor/slot=1#21e809 /kind=scissor/slot=2#c4faae /kind=scissor/slot=3#c642e9 /kind=scissor/slot=4#e21ee1 /kind=scissor/slot=5#9e2c8c /kind=scissor/slot=6#88b0de /kind=scissor/slot=7#51e42f /kind=scissor/slot=8#d2c518 /kind=scissor/slot=9#c8b17c /kind=scissor/slot=10#f3f6b0 /kind=scissor/slot=11#b6770d /kind=scissor/slot=12#1667ea /kind=scissor/slot=13#3bc825 /kind=scissor/slot=14#f4cbee /kind=scissor/slot=15#920970
d3d11/atomic-set/shorter-call-leaves-no-tail /kind=viewport/count=0#763e58 /kind=viewport/count=1#729ed0 /kind=viewport/count=2#f32f10 /kind=viewport/count=3#4345ec /kind=viewport/count=4#2977a4 /kind=viewport/count=5#f39252 /kind=viewport/count=6#e34a86 /kind=viewport/count=7#ea7a8d /kind=viewport/count=8#726c8f /kind=viewport/count=9#10dafc /kind=viewport/count=10#962b12 /kind=viewport/count=11#9a1f5f /kind=viewport/count=12#74c7d5 /kind=viewport/count=13#1054fc /kind=viewport/count=14#2c6233 /kind=viewport/count=15#8bc8e9 /kind=scissor/count=0#0916f7 /kind=scissor/count=1#0018dd /kind=scissor/count=2#33072c /kind=scissor/count=3#6386d2 /kind=scissor/count=4#d0dbc1 /kind=scissor/count=5#74ac8a /kind=scissor/count=6#80d446 /kind=scissor/count=7#69f9de /kind=scissor/count=8#609985 /kind=scissor/count=9#aaff1c /kind=scissor/count=10#8ba8d7 /kind=scissor/count=11#4b5374 /kind=scissor/count=12#6479fb /kind=scissor/count=13#2cacd4 /kind=scissor/count=14#29acf5 /kind=scissor/count=15#7c8072
d3d11/atomic-set/no-draw-between-calls /kind=viewport/count=0#167203 /kind=viewport/count=2#85cd3e /kind=scissor/count=0#797564 /kind=scissor/count=2#0156fe /kind=both/count=0#fd3386 /kind=both/count=2#d04805
d3d11/atomic-set/growing-revives-nothing /kind=viewport#b2d451 /kind=scissor#ac0f05 /kind=both#d362b6
d3d11/atomic-set/longer-call-with-same-start /from=1#aae3ee /from=3#93e6aa /from=15#731fdb
d3d11/atomic-set/differs-in-scattered-slots /kind=viewport#7dbdd5 /kind=scissor#05e85f
d3d11/atomic-set/tail-of-zeros /kind=viewport#f617f1 /kind=scissor#035293
d3d11/unset-slots-disabled/dropped-slot /kind=viewport/slot=0#4d1af7 /kind=viewport/slot=1#be57c3 /kind=viewport/slot=2#ecc9f8 /kind=viewport/slot=3#53c1dc /kind=viewport/slot=4#3ce997 /kind=viewport/slot=5#60fe33 /kind=viewport/slot=6#e5b763 /kind=viewport/slot=7#7f4f86 /kind=viewport/slot=8#364666 /kind=viewport/slot=9#e8fa18 /kind=viewport/slot=10#1ec90a /kind=viewport/slot=11#ad21b3 /kind=viewport/slot=12#54fb5b /kind=viewport/slot=13#241016 /kind=viewport/slot=14#6fb05d /kind=viewport/slot=15#f60adb /kind=scissor/slot=0#d435d4 /kind=scissor/slot=1#54c309 /kind=scissor/slot=2#d47f0c /kind=scissor/slot=3#064613 /kind=scissor/slot=4#9f9d29 /kind=scissor/slot=5#d207fd /kind=scissor/slot=6#c4617a /kind=scissor/slot=7#3c68f0 /kind=scissor/slot=8#5e459a /kind=scissor/slot=9#8fc0b9 /kind=scissor/slot=10#7b42f8 /kind=scissor/slot=11#05b8e2 /kind=scissor/slot=12#35a6ee /kind=scissor/slot=13#2479a4 /kind=scissor/slot=14#01aa3b /kind=scissor/slot=15#b36468 /kind=both/slot=0#89acc5 /kind=both/slot=1#46667d /kind=both/slot=2#2ef3fa /kind=both/slot=3#337a10 /kind=both/slot=4#e42e43 /kind=both/slot=5#bf2a2e /kind=both/slot=6#759df0 /kind=both/slot=7#314afd /kind=both/slot=8#0c3a28 /kind=both/slot=9#8bbd64 /kind=both/slot=10#1d1ea1 /kind=both/slot=11#0a23da /kind=both/slot=12#23d11c /kind=both/slot=13#d00468 /kind=both/slot=14#cef900 /kind=both/slot=15#5a9568
d3d11/unset-slots-disabled/never-set /kind=viewport/count=1#cacb67 /kind=viewport/count=2#c55163 /kind=viewport/count=15#be1e8f /kind=scissor/count=1#49be61 /kind=scissor/count=2#158256 /kind=scissor/count=15#90e26a /kind=both/count=1#0163e1 /kind=both/count=2#b7cf03 /kind=both/count=15#a8a763
d3d11/unset-slots-disabled/among-live-slots-in-one-draw /kind=viewport#b32722 /kind=scissor#976cc3 /kind=both#68b4b7
d3d11/unset-slots-disabled/empty-array-then-set-again /kind=viewport/index=written#fdc5dc /kind=viewport/index=unwritten#e84c17 /kind=scissor/index=written#405891 /kind=scissor/index=unwritten#fc7945 /kind=both/index=written#d6782a /kind=both/index=unwritten#9aecdc
d3d11/unset-slots-disabled/with-scissor-test-off /count=0#a8544e /count=1#b65a7c /count=15#9b887a
d3d11/unset-slots-disabled/writes-no-depth /kind=viewport#3d1185 /kind=scissor#837842
d3d11/default-first-slot/unwritten-index /kind=viewport/count=1#12595c /kind=viewport/count=2#2917f3 /kind=viewport/count=16#79899d /kind=scissor/count=1#cf42f7 /kind=scissor/count=2#4e0bea /kind=scissor/count=16#f7c71f /kind=both/count=1#b3d9be /kind=both/count=2#4d19be /kind=both/count=16#eb03d6
d3d11/default-first-slot/after-a-written-index /kind=viewport/slot=1#f620b5 /kind=viewport/slot=2#91c8f0 /kind=viewport/slot=3#b1fcc0 /kind=viewport/slot=4#334f19 /kind=viewport/slot=5#e5310b /kind=viewport/slot=6#60c842 /kind=viewport/slot=7#1adf7e /kind=viewport/slot=8#d31e25 /kind=viewport/slot=9#d98d7e /kind=viewport/slot=10#c22547 /kind=viewport/slot=11#e4cc21 /kind=viewport/slot=12#f4c992 /kind=viewport/slot=13#dbbb5b /kind=viewport/slot=14#390e9c /kind=viewport/slot=15#226c44 /kind=scissor/slot=1#b6c623 /kind=scissor/slot=2#5eb3b5 /kind=scissor/slot=3#d177f2 /kind=scissor/slot=4#5ce24d /kind=scissor/slot=5#99bee7 /kind=scissor/slot=6#7f2fb7 /kind=scissor/slot=7#d3079c /kind=scissor/slot=8#ada197 /kind=scissor/slot=9#23e83f /kind=scissor/slot=10#adb1a7 /kind=scissor/slot=11#5b25d7 /kind=scissor/slot=12#c70923 /kind=scissor/slot=13#aa644f /kind=scissor/slot=14#98c8f0 /kind=scissor/slot=15#8e238a
d3d11/default-first-slot/between-written-indices /slot=1#72061a /slot=15#16c70a
d3d11/default-first-slot/follows-a-new-array /kind=viewport#41451b /kind=scissor#a37719
d3d11/default-first-slot/even-when-it-is-empty /kind=viewport#4869eb /kind=scissor#c7bd0e
d3d11/default-first-slot/with-scissor-test-off #e5e0d5
d3d11/default-first-slot/depth-range #8e89dc
d3d11/count-matching/unequal-accepted /counts=1-2/tiled=viewport#2efd8e /counts=1-2/tiled=scissor#05047b /counts=1-2/tiled=both#ff9100 /counts=2-3/tiled=viewport#44f7be /counts=2-3/tiled=scissor#b6d1a1 /counts=2-3/tiled=both#4085c0 /counts=3-2/tiled=viewport#a823a3 /counts=3-2/tiled=scissor#b4febb /counts=3-2/tiled=both#037c17 /counts=2-4/tiled=viewport#24f56d /counts=2-4/tiled=scissor#6a1b5a /counts=2-4/tiled=both#316f9f /counts=4-2/tiled=viewport#71df7f /counts=4-2/tiled=scissor#dbc8c6 /counts=4-2/tiled=both#2b8275 /counts=2-16/tiled=viewport#3bd7aa /counts=2-16/tiled=scissor#32713c /counts=2-16/tiled=both#cfd0e5 /counts=16-2/tiled=viewport#f14c89 /counts=16-2/tiled=scissor#bd2396 /counts=16-2/tiled=both#5d1aa0 /counts=15-16/tiled=viewport#12854c /counts=15-16/tiled=scissor#a8e6c9 /counts=15-16/tiled=both#e82e49 /counts=16-15/tiled=viewport#b0c48b /counts=16-15/tiled=scissor#96db92 /counts=16-15/tiled=both#8af391 /counts=2-1/tiled=viewport#1ab1b6 /counts=2-1/tiled=scissor#473325 /counts=2-1/tiled=both#4fdb81 /counts=16-1/tiled=viewport#6f05b1 /counts=16-1/tiled=scissor#3bd7eb /counts=16-1/tiled=both#93cde2 /counts=1-16/tiled=viewport#b4aa6e /counts=1-16/tiled=scissor#b34d78 /counts=1-16/tiled=both#42ec59
d3d11/count-matching/unequal-with-unwritten-index /longer=viewport#28de17 /longer=scissor#cdf1e9
d3d11/count-matching/other-count-catches-up /longer=viewport#aec7d2 /longer=scissor#95ac9d
d3d11/slot-selection/index /kind=viewport/slot=0#5d730c /kind=viewport/slot=1#34fa78 /kind=viewport/slot=2#8b05bd /kind=viewport/slot=3#94f1f0 /kind=viewport/slot=4#b4befa /kind=viewport/slot=5#567beb /kind=viewport/slot=6#53d8f2 /kind=viewport/slot=7#95fda5 /kind=viewport/slot=8#4729c2 /kind=viewport/slot=9#e60b80 /kind=viewport/slot=10#d9b206 /kind=viewport/slot=11#075ecf /kind=viewport/slot=12#25f40b /kind=viewport/slot=13#ec97ae /kind=viewport/slot=14#00fc0e /kind=viewport/slot=15#d83514 /kind=scissor/slot=0#e57910 /kind=scissor/slot=1#3b73ce /kind=scissor/slot=2#0fd6a7 /kind=scissor/slot=3#8bd73d /kind=scissor/slot=4#637f60 /kind=scissor/slot=5#b0efec /kind=scissor/slot=6#eecbe1 /kind=scissor/slot=7#ea906e /kind=scissor/slot=8#88fc69 /kind=scissor/slot=9#fcf181 /kind=scissor/slot=10#1e92e9 /kind=scissor/slot=11#9d8a30 /kind=scissor/slot=12#4b0e32 /kind=scissor/slot=13#06c11f /kind=scissor/slot=14#04e740 /kind=scissor/slot=15#83eb78 /kind=both/slot=0#253f13 /kind=both/slot=1#865dbb /kind=both/slot=2#0b2c96 /kind=both/slot=3#0f8aee /kind=both/slot=4#41c949 /kind=both/slot=5#b07879 /kind=both/slot=6#6a00b5 /kind=both/slot=7#cb3787 /kind=both/slot=8#b2849e /kind=both/slot=9#99a65c /kind=both/slot=10#c43298 /kind=both/slot=11#960a7e /kind=both/slot=12#19c889 /kind=both/slot=13#685cba /kind=both/slot=14#d42d2b /kind=both/slot=15#b6b27b
d3d11/slot-selection/changing-within-a-draw /order=ascending#1d069f /order=descending#b83768 /order=scattered#bf89ea /order=returning#ee5c4d /order=same-at-both-ends#6cc4c2
d3d11/slot-selection/changing-between-draws /order=ascending#8bfec1 /order=descending#bfa07a /order=returning#9358f5
d3d11/slot-selection/changing-all-through-a-long-draw #ef57df
d3d11/slot-selection/first-slot-covers-the-target /kind=viewport#b94bd0 /kind=scissor#156544
d3d11/slot-selection/equal-neighbours /kind=viewport#5a8f13 /kind=scissor#765967 /kind=both#8d1183
d3d11/slot-selection/overlapping-slots-keep-their-own-scissor #3f1417
d3d11/slot-selection/with-scissor-test-off #c13804
d3d11/slot-selection/primitive-order /order=0-1#3ef210 /order=1-0#20ce05 /order=0-1-0#f897da /order=1-0-1#e150d7
d3d11/slot-selection/after-triangles-that-vanish #a0add3
d3d11/index-out-of-range/just-above /kind=viewport/count=1#53d9b6 /kind=viewport/count=2#ce8fb5 /kind=viewport/count=3#191e6e /kind=viewport/count=16#8a6fcf /kind=scissor/count=1#7098c0 /kind=scissor/count=2#0f1e08 /kind=scissor/count=3#93f702 /kind=scissor/count=16#2ad49f /kind=both/count=1#be727e /kind=both/count=2#be7cbe /kind=both/count=3#cb1e78 /kind=both/count=16#ecbe76
d3d11/index-out-of-range/around-a-power-of-two /bit=5#e5184f /bit=6#8b04c4 /bit=7#7d4e87 /bit=8#ed241b /bit=9#2fffc4 /bit=10#aaaeae /bit=11#a3ea73 /bit=12#b5542f /bit=13#928b2e /bit=14#4582e8 /bit=15#d1ee0e /bit=16#56fe08 /bit=17#022850 /bit=18#42b66e /bit=19#fc4503 /bit=20#6bc549 /bit=21#752d82 /bit=22#7c80ea /bit=23#9a2e71 /bit=24#871b80 /bit=25#56d99c /bit=26#7272f3 /bit=27#9cdda4 /bit=28#7e6b8f /bit=29#7105d6 /bit=30#e505fb /bit=31#e6e162
d3d11/index-out-of-range/top-of-uint32 /scissor=on#a59e41 /scissor=off#89b47c
d3d11/index-out-of-range/after-a-valid-index /within=draw#c9a1b2 /within=pass#79dd09
d3d11/index-out-of-range/depth-range #f0354c
d3d11/index-out-of-range/when-the-first-slot-is-empty /kind=viewport#b9382e /kind=scissor#f5a635
d3d11/leading-vertex/one-triangle /indices=all-differ/winding=cw#eb4bf5 /indices=all-differ/winding=ccw#6f2e56 /indices=first-lowest/winding=cw#ee7400 /indices=first-lowest/winding=ccw#855860 /indices=first-highest/winding=cw#fbaae2 /indices=first-highest/winding=ccw#3618c0 /indices=last-differs/winding=cw#bb956c /indices=last-differs/winding=ccw#56dd81 /indices=middle-differs/winding=cw#7a1a34 /indices=middle-differs/winding=ccw#1b1d3d /indices=first-out-of-range/winding=cw#0bbdce /indices=first-out-of-range/winding=ccw#2af310 /indices=others-out-of-range/winding=cw#541c63 /indices=others-out-of-range/winding=ccw#585214 /indices=others-unset/winding=cw#c3c843 /indices=others-unset/winding=ccw#59c4dc
d3d11/leading-vertex/each-triangle-of-a-list #37a5d9
d3d11/leading-vertex/first-unset #d6acaa
d3d11/leading-vertex/first-behind-the-near-plane #1547a7
d3d11/default-state/no-viewport /scissor=on/index=written#dd8eb6 /scissor=on/index=unwritten#4cdafe /scissor=off/index=written#017255 /scissor=off/index=unwritten#32bd51
d3d11/default-state/no-scissor-rectangle /index=written#fc866b /index=unwritten#4adcde
d3d11/default-state/nothing-set #54acd6
d3d11/default-state/scissor-test-is-off /rect=set#27de3e /rect=unset#23a1cc
d3d11/default-state/after-another-scene /scene=1#172946 /scene=2#256aca
d3d11/viewport-transform/letter /viewport=whole/scissor=on#6986fd /viewport=whole/scissor=off#15269b /viewport=top-left/scissor=on#0a7756 /viewport=top-left/scissor=off#3eda25 /viewport=bottom-right/scissor=on#9b6fd9 /viewport=bottom-right/scissor=off#4573c3 /viewport=odd-origin/scissor=on#c7f7a5 /viewport=odd-origin/scissor=off#d5253d /viewport=tall/scissor=on#0bd489 /viewport=tall/scissor=off#9b62e9 /viewport=full-width/scissor=on#eb843f /viewport=full-width/scissor=off#4fdc70 /viewport=full-height/scissor=on#7b7176 /viewport=full-height/scissor=off#87da10
d3d11/viewport-transform/own-scale-in-each-slot #589ad1
d3d11/viewport-transform/odd-size #6f18a9
d3d11/viewport-transform/tiny /size=1x1#b38da5 /size=1x7#8f706f /size=5x1#09bd71 /size=3x5#9bc601
d3d11/viewport-transform/divides-by-w /w=half#d04132 /w=four#98a55c /w=mixed#995dbd /w=extreme#36e8ac
d3d11/viewport-transform/target-size /target=61x37#196c62 /target=19x53#cf1ca9 /target=257x18#3c582e
d3d11/viewport-transform/large-coordinates /axis=x#710ec1 /axis=y#02e77c
d3d11/viewport-transform/slanted-edges /winding=cw#5e6d79 /winding=ccw#996168
d3d11/viewport-transform/whole-of-an-odd-target #01bcc8
d3d11/viewport-clip/across-an-edge /edge=left/scissor=on#303ca2 /edge=left/scissor=off#f6befe /edge=top/scissor=on#2ce904 /edge=top/scissor=off#af63de /edge=right/scissor=on#aba971 /edge=right/scissor=off#3c7636 /edge=bottom/scissor=on#5cb2e1 /edge=bottom/scissor=off#09eeb1
d3d11/viewport-clip/beyond-an-edge /edge=left#182fb1 /edge=top#aed3dd /edge=right#606dda /edge=bottom#8410c9
d3d11/viewport-clip/far-vertices /times=64#539c97 /times=4096#d99064
d3d11/viewport-clip/not-into-a-neighbour /scissor=on#3912d3 /scissor=off#21c2eb
d3d11/viewport-clip/behind-the-eye #9a915b
d3d11/viewport-clip/through-the-eye-plane #712ea2
d3d11/viewport-clip/slanted-across-a-corner #b6898d
d3d11/viewport-off-target/partly /edge=left/scissor=on#28b320 /edge=left/scissor=off#93ee98 /edge=top/scissor=on#1e37b7 /edge=top/scissor=off#6d3c2e /edge=right/scissor=on#b268e7 /edge=right/scissor=off#309e65 /edge=bottom/scissor=on#6a5dc3 /edge=bottom/scissor=off#6d386b /edge=all/scissor=on#78a10e /edge=all/scissor=off#28b435
d3d11/viewport-off-target/wholly /edge=left#21f317 /edge=top#1769ca /edge=right#4ab95f /edge=bottom#3769a5 /edge=far#4b73a0
d3d11/viewport-off-target/among-live-slots /slot=0#d83068 /slot=1#1c9fdd
d3d11/viewport-off-target/much-larger-than-the-target /axis=x/size=8192#b87b42 /axis=x/size=16384#42037e /axis=y/size=8192#f77cb0 /axis=y/size=16384#127a86
d3d11/viewport-off-target/as-large-as-the-target /axis=x/by=-6#e105e2 /axis=x/by=6#2af59f /axis=y/by=-6#933d84 /axis=y/by=6#52bb48
d3d11/empty-viewport/alone /viewport=no-width/scissor=on#7bbb7c /viewport=no-width/scissor=off#a675c1 /viewport=no-height/scissor=on#909ad7 /viewport=no-height/scissor=off#ade143 /viewport=no-size/scissor=on#8fa40d /viewport=no-size/scissor=off#702432 /viewport=zeros/scissor=on#18e93b /viewport=zeros/scissor=off#4eab10
d3d11/empty-viewport/among-live-slots /viewport=no-width/slot=0#39f1dd /viewport=no-width/slot=1#509490 /viewport=no-width/slot=15#185d80 /viewport=no-height/slot=0#ddc66c /viewport=no-height/slot=1#f3c672 /viewport=no-height/slot=15#2a79ae /viewport=no-size/slot=0#387ec4 /viewport=no-size/slot=1#541f76 /viewport=no-size/slot=15#861bfe /viewport=zeros/slot=0#c45375 /viewport=zeros/slot=1#fd0b4c /viewport=zeros/slot=15#ce0dcb
d3d11/empty-viewport/keeps-its-scissor #58938b
d3d11/fractional-viewport/exact-transform /field=x/fraction=0.25#7ea31b /field=x/fraction=0.5#c40fbc /field=x/fraction=0.75#42eb4a /field=y/fraction=0.25#cb8f99 /field=y/fraction=0.5#9023b7 /field=y/fraction=0.75#b40287 /field=width/fraction=0.25#7a1a1b /field=width/fraction=0.5#f10fe3 /field=width/fraction=0.75#80447a /field=height/fraction=0.25#629c55 /field=height/fraction=0.5#54783d /field=height/fraction=0.75#a2c1e6
d3d11/fractional-viewport/exact-in-a-later-slot #974be5
d3d11/fractional-viewport/exact-with-a-negative-origin #b5aa1e
d3d11/fractional-viewport/change-of-less-than-a-pixel /axis=x#bb9ffc /axis=y#829134
d3d11/implicit-scissor/edges-round-down /axis=x/span=quarter/scissor=on#d421ec /axis=x/span=quarter/scissor=off#58591c /axis=x/span=half/scissor=on#f1c6ef /axis=x/span=half/scissor=off#cc4edd /axis=x/span=three-quarters/scissor=on#7dcf29 /axis=x/span=three-quarters/scissor=off#ec7e8f /axis=x/span=first-pixel/scissor=on#6e8dfb /axis=x/span=first-pixel/scissor=off#0c543c /axis=x/span=size-only/scissor=on#b974e3 /axis=x/span=size-only/scissor=off#9d64d3 /axis=x/span=sum-carries/scissor=on#3e9fce /axis=x/span=sum-carries/scissor=off#0fc62e /axis=x/span=sum-is-whole/scissor=on#bb7ff3 /axis=x/span=sum-is-whole/scissor=off#c3400b /axis=x/span=sum-falls-short/scissor=on#8c4e05 /axis=x/span=sum-falls-short/scissor=off#e04018 /axis=x/span=negative-origin/scissor=on#d3fb69 /axis=x/span=negative-origin/scissor=off#f85ab5 /axis=x/span=a-step-short/scissor=on#3325d7 /axis=x/span=a-step-short/scissor=off#70db5c /axis=x/span=to-the-next-pixel/scissor=on#8cb6bd /axis=x/span=to-the-next-pixel/scissor=off#6c20c0 /axis=x/span=under-a-pixel/scissor=on#08bc51 /axis=x/span=under-a-pixel/scissor=off#4bcd97 /axis=y/span=quarter/scissor=on#ff9d19 /axis=y/span=quarter/scissor=off#97ffdd /axis=y/span=half/scissor=on#42b612 /axis=y/span=half/scissor=off#62db35 /axis=y/span=three-quarters/scissor=on#e0e103 /axis=y/span=three-quarters/scissor=off#11ddc6 /axis=y/span=first-pixel/scissor=on#dd0453 /axis=y/span=first-pixel/scissor=off#4ee635 /axis=y/span=size-only/scissor=on#aae178 /axis=y/span=size-only/scissor=off#0a9f2d /axis=y/span=sum-carries/scissor=on#264649 /axis=y/span=sum-carries/scissor=off#997fe3 /axis=y/span=sum-is-whole/scissor=on#3c79d3 /axis=y/span=sum-is-whole/scissor=off#c28420 /axis=y/span=sum-falls-short/scissor=on#785b2d /axis=y/span=sum-falls-short/scissor=off#4f6527 /axis=y/span=negative-origin/scissor=on#4ee2eb /axis=y/span=negative-origin/scissor=off#3a5854 /axis=y/span=a-step-short/scissor=on#19a24a /axis=y/span=a-step-short/scissor=off#04c0ed /axis=y/span=to-the-next-pixel/scissor=on#846561 /axis=y/span=to-the-next-pixel/scissor=off#d43e0c /axis=y/span=under-a-pixel/scissor=on#a79cb1 /axis=y/span=under-a-pixel/scissor=off#407de9
d3d11/implicit-scissor/in-every-slot /scissor=on#df697d /scissor=off#69aae3
d3d11/implicit-scissor/together-with-the-scissor #d8a710
d3d11/implicit-scissor/beside-an-oversize-scissor /to=16384#6e4766 /to=2147483647#7a810f
d3d11/implicit-scissor/a-fraction-off-the-target /scissor=on#c3ff19 /scissor=off#9e6671
d3d11/viewport-bounds/last-valid-value /bound=left#551fd9 /bound=top#3d697a /bound=right#654f86 /bound=bottom#ce78bd /bound=x-high#30fbfe /bound=y-high#c7eb51 /bound=right-wraps-int32#363fac /bound=min-depth-low#cca113 /bound=max-depth-high#00d43a /bound=both-depths-low#a07777 /bound=both-depths-high#4f6ed6 /bound=depths-barely-reversed#2e2ca3 /bound=depths-reversed#724abd /bound=depths-of-an-empty-viewport#263e97 /bound=left-fraction#dd68e9 /bound=top-fraction#14c58a /bound=right-fraction#cfb997 /bound=bottom-fraction#35ff7a /bound=width#b92975 /bound=height#d33bb4 /bound=both-sizes#2f11f1 /bound=width-fraction#83575b /bound=height-fraction#1318a1 /bound=origin-wraps-32-bits#42275a /bound=size-wraps-32-bits#301019
d3d11/viewport-bounds/from-bound-to-bound /axis=x#160a9a /axis=y#31c4df
d3d11/invalid-viewport-skipped/first-invalid-value /bound=left/slot=0#958619 /bound=left/slot=2#6ecfdd /bound=top/slot=0#df3887 /bound=top/slot=2#b625f3 /bound=right/slot=0#ce03d6 /bound=right/slot=2#d8aa2d /bound=bottom/slot=0#07e107 /bound=bottom/slot=2#b111ac /bound=x-high/slot=0#d38cf4 /bound=x-high/slot=2#d6953f /bound=y-high/slot=0#a9e322 /bound=y-high/slot=2#86493a /bound=right-wraps-int32/slot=0#1b71a3 /bound=right-wraps-int32/slot=2#84a7d6 /bound=min-depth-low/slot=0#5541f2 /bound=min-depth-low/slot=2#1a7e62 /bound=max-depth-high/slot=0#6c5058 /bound=max-depth-high/slot=2#3de0b0 /bound=both-depths-low/slot=0#d6489f /bound=both-depths-low/slot=2#bce957 /bound=both-depths-high/slot=0#0d64f0 /bound=both-depths-high/slot=2#64ee04 /bound=depths-barely-reversed/slot=0#e87d7b /bound=depths-barely-reversed/slot=2#51fe7d /bound=depths-reversed/slot=0#32ff68 /bound=depths-reversed/slot=2#9dcaaf /bound=depths-of-an-empty-viewport/slot=0#02bf35 /bound=depths-of-an-empty-viewport/slot=2#6ad569 /bound=left-fraction/slot=0#85ff51 /bound=left-fraction/slot=2#f5d1cb /bound=top-fraction/slot=0#32f97d /bound=top-fraction/slot=2#a2eccc /bound=right-fraction/slot=0#aae264 /bound=right-fraction/slot=2#65bac4 /bound=bottom-fraction/slot=0#0408e7 /bound=bottom-fraction/slot=2#2faa33 /bound=width/slot=0#2177cc /bound=width/slot=2#815219 /bound=height/slot=0#1fb1d5 /bound=height/slot=2#5ea2fb /bound=both-sizes/slot=0#cde53c /bound=both-sizes/slot=2#59a97d /bound=width-fraction/slot=0#06a9cc /bound=width-fraction/slot=2#67fd59 /bound=height-fraction/slot=0#78ea0d /bound=height-fraction/slot=2#a9f3da /bound=origin-wraps-32-bits/slot=0#a5f0ee /bound=origin-wraps-32-bits/slot=2#7e4df2 /bound=size-wraps-32-bits/slot=0#5107df /bound=size-wraps-32-bits/slot=2#da7aaf
d3d11/invalid-viewport-skipped/wherever-it-stands /slot=0#5f3194 /slot=1#1b2c2d /slot=2#55dc5c /slot=3#c94469 /slot=4#99a365 /slot=5#fb4bf6 /slot=6#eed4d7 /slot=7#948efc /slot=8#ed6a65 /slot=9#258eba /slot=10#9cf1b1 /slot=11#6469d3 /slot=12#e05348 /slot=13#733d10 /slot=14#c3fb58 /slot=15#9ebff7
d3d11/invalid-viewport-skipped/count-stays /length=1#5d78dd /length=2#1eb50c /length=6#4cef6a
d3d11/invalid-viewport-skipped/as-the-first-call #c7210f
d3d11/invalid-viewport-skipped/later-calls-work /next=mended#c2ae31 /next=earlier#e76cef /next=scissor#28f785
d3d11/invalid-viewport-skipped/depth-range-stays #a6f8f0
d3d11/too-many-viewports/call-is-skipped /before=1/count=17#4b4ab4 /before=1/count=32#3fe8d9 /before=1/count=257#5d4c0a /before=16/count=17#b03a9f /before=16/count=32#7ec04e /before=16/count=257#b2793c
d3d11/fill-rule/edges-on-centres /corner=top-left/winding=cw#8d92ee /corner=top-left/winding=ccw#777c5f /corner=top-right/winding=cw#a49d16 /corner=top-right/winding=ccw#f6f8ec /corner=bottom-left/winding=cw#538ff6 /corner=bottom-left/winding=ccw#9d6c27 /corner=bottom-right/winding=cw#251070 /corner=bottom-right/winding=ccw#6e0086
d3d11/fill-rule/half-pixel-viewport #48e160
d3d11/sub-pixel-precision/one-step-past-a-centre /axis=x#ba9cb7 /axis=y#6ee918
d3d11/sub-pixel-precision/rounds-to-nearest /axis=x/steps=0.25#59b688 /axis=x/steps=0.75#b04145 /axis=y/steps=0.25#fa8cd8 /axis=y/steps=0.75#d0e745
d3d11/sub-pixel-precision/viewport-one-step-along /axis=x#6762f9 /axis=y#c85a01
d3d11/scissor-test/edge-beside-the-viewport-edge /edge=left/inset=-1#9b3551 /edge=left/inset=1#f35da0 /edge=left/inset=7#28536a /edge=top/inset=-1#7d98e9 /edge=top/inset=1#5a55e9 /edge=top/inset=7#40956b /edge=right/inset=-1#af8dfb /edge=right/inset=1#187fd5 /edge=right/inset=7#d88d38 /edge=bottom/inset=-1#0c187b /edge=bottom/inset=1#82883b /edge=bottom/inset=7#eecbbe
d3d11/scissor-test/edge-beside-the-target-edge /edge=left#6d662b /edge=top#81d3d3 /edge=right#f1b882 /edge=bottom#47e329
d3d11/scissor-test/thin /rect=top-left-pixel#bd238e /rect=top-right-pixel#12b2e7 /rect=bottom-left-pixel#c2fca5 /rect=bottom-right-pixel#25f7a0 /rect=inner-pixel#3329f8 /rect=row#b1b70b /rect=column#58a3c2 /rect=from-the-origin#8f5a33
d3d11/scissor-test/moves-nothing #c0c2c0
d3d11/scissor-test/apart-from-the-viewport /side=left#5ad622 /side=top#7146b8 /side=right#fe2384 /side=bottom#3e553f
d3d11/scissor-test/back-to-the-whole-target #909727
d3d11/scissor-test/large-coordinates /axis=x#9c458a /axis=y#4d43f8
d3d11/scissor-test/discards-depth-too #65827e
d3d11/scissor-test/inverted-stays-between-its-edges /axis=x#673ab0 /axis=y#e93f11
d3d11/scissor-enable/switches-every-slot /slot=0/to=on#2bd483 /slot=0/to=off#617a13 /slot=1/to=on#cd1f0d /slot=1/to=off#cc6642 /slot=2/to=on#cfa96f /slot=2/to=off#da30bf /slot=3/to=on#3d25dd /slot=3/to=off#913c79 /slot=4/to=on#45673b /slot=4/to=off#97a560 /slot=5/to=on#844b19 /slot=5/to=off#301db3 /slot=6/to=on#53390f /slot=6/to=off#d35c39 /slot=7/to=on#bef72d /slot=7/to=off#5c276f /slot=8/to=on#fb8ee2 /slot=8/to=off#6c8388 /slot=9/to=on#81b94f /slot=9/to=off#a0b290 /slot=10/to=on#95ae1f /slot=10/to=off#0ec3b5 /slot=11/to=on#c0faf8 /slot=11/to=off#987dcb /slot=12/to=on#ad158c /slot=12/to=off#53a8a5 /slot=13/to=on#75b623 /slot=13/to=off#daaf1c /slot=14/to=on#3700a8 /slot=14/to=off#c14d93 /slot=15/to=on#f4e4e7 /slot=15/to=off#e1f73d
d3d11/scissor-enable/on-off-on /off=drawn#3ab79c /off=not-drawn#249ce4
d3d11/scissor-enable/set-while-off /kind=viewport/count=2#28da89 /kind=viewport/count=4#204339 /kind=viewport/count=6#1de487 /kind=scissor/count=2#a5e8f5 /kind=scissor/count=4#2f4b2e /kind=scissor/count=6#16219c /kind=both/count=2#f2f5e3 /kind=both/count=4#9ca2d5 /kind=both/count=6#40e040
d3d11/scissor-enable/set-and-drawn-while-off #96d978
d3d11/scissor-enable/off-ignores-any-rectangles /rects=none#094e42 /rects=fewer#c397c9 /rects=empty#525b92 /rects=off-target#32db7f
d3d11/scissor-enable/off-follows-a-new-viewport #236616
d3d11/scissor-enable/on-with-no-rectangles-left #93fc4f
d3d11/scissor-enable/apart-from-depth-clip #d21ab3
d3d11/empty-scissor/alone /rect=no-width#718d28 /rect=no-height#07fd65 /rect=zeros#92818e /rect=far-corner#4489c6
d3d11/empty-scissor/among-live-slots /rect=no-width/slot=0#6f5508 /rect=no-width/slot=1#127490 /rect=no-width/slot=15#4e48d2 /rect=no-height/slot=0#235f27 /rect=no-height/slot=1#1e6a6b /rect=no-height/slot=15#c8a276 /rect=zeros/slot=0#110c37 /rect=zeros/slot=1#ebcedf /rect=zeros/slot=15#0f335a
d3d11/oversize-scissor/far-edge /axis=x/to=65#00f5b5 /axis=x/to=76#75ea9c /axis=x/to=276#705175 /axis=x/to=16404#5c3d75 /axis=x/to=32767#da4e86 /axis=x/to=32788#eeb5c1 /axis=x/to=65556#3a9280 /axis=x/to=16777236#1ad6fc /axis=x/to=2147483647#b1dabf /axis=y/to=65#6bc13f /axis=y/to=76#b7fb04 /axis=y/to=276#1f1cb6 /axis=y/to=16404#5b6766 /axis=y/to=32767#f96089 /axis=y/to=32788#47fa79 /axis=y/to=65556#8393c4 /axis=y/to=16777236#1b6d95 /axis=y/to=2147483647#a930f9
d3d11/oversize-scissor/one-row-too-many #af5d12
d3d11/oversize-scissor/both-edges /to=65536#c83fa0 /to=2147483647#bf0fb4
d3d11/oversize-scissor/on-any-target /width=90#31ad40 /width=20#e18b93 /width=70#602079
d3d11/oversize-scissor/wholly-beyond /axis=x/from=64#91d496 /axis=x/from=65540#049de9 /axis=x/from=2147483631#10c52e /axis=y/from=64#8cb2d5 /axis=y/from=65540#e628ce /axis=y/from=2147483631#b896e9
d3d11/oversize-scissor/in-a-later-slot /slot=1#48c98e /slot=15#2e321c
d3d11/negative-scissor/near-edge /axis=x/from=-1#5a1a6f /axis=x/from=-8#3ff52a /axis=x/from=-32776#96e487 /axis=x/from=-65528#1fcf27 /axis=x/from=-2147483648#57cad3 /axis=y/from=-1#5d1c15 /axis=y/from=-8#9ff53e /axis=y/from=-32776#d54761 /axis=y/from=-65528#55a198 /axis=y/from=-2147483648#68d4a4
d3d11/negative-scissor/both-edges #228010
d3d11/negative-scissor/wholly-before /axis=x/to=0#c7f856 /axis=x/to=-4#7e81d9 /axis=y/to=0#1353dd /axis=y/to=-4#74f8d5
d3d11/negative-scissor/all-of-int32 #9c31b3
d3d11/negative-scissor/in-a-later-slot /slot=1#10ce3e /slot=15#e37d50
d3d11/negative-scissor/as-large-as-the-target #52ad51
d3d11/inverted-scissor/is-empty /axis=x#0e341e /axis=y#e03e31 /axis=both#02dfd0
d3d11/too-many-scissors/call-is-skipped /count=17#cb5ef2 /count=32#55e59e
d3d11/depth-range/maps-z /range=full#9a15bb /range=middle#e6114b /range=near-half#330c77 /range=far-half#ea1540 /range=narrow#c6823f /range=equal-ends#e40b49 /range=both-zero#c5a517 /range=both-one#aa1189
d3d11/depth-range/draws-without-a-depth-buffer /range=middle#f54561 /range=equal-ends#ca1db8 /range=both-zero#ed64fd /range=both-one#5e4a5a
d3d11/depth-range/own-range-in-each-slot /draws=one/tiled=scissor#07d21d /draws=one/tiled=both#8786e1 /draws=many/tiled=scissor#5a8274 /draws=many/tiled=both#161ee5
d3d11/depth-range/sloped /axis=x#589869 /axis=y#a1f5da
d3d11/depth-range/divides-by-w #7dbcbd
d3d11/depth-clip/flat /range=full#6ed490 /range=middle#eb6e03
d3d11/depth-clip/across-both-planes /scissor=on#6088dc /scissor=off#7da2e9
d3d11/depth-clip/against-w-not-1 #fe51ae
d3d11/depth-clip/on-in-a-new-pipeline /scissor-enable=true#197bc3 /scissor-enable=false#061b64
d3d11/depth-clip/in-a-later-slot #d43757
d3d11/depth-clip/on-off-on #bc1ef8
d3d11/depth-clip/off-keeps-the-other-planes #50b02c
d3d11/depth-clip/keeps-the-slope #614404
d3d11/depth-clip/off-through-the-eye-plane #4f2887
d3d11/depth-clamp/flat /range=full#aef492 /range=middle#a1a18b /range=equal-ends#ed2afb
d3d11/depth-clamp/each-pixel-not-each-vertex #8cc23a
d3d11/depth-clamp/own-range-in-each-slot /end=near#75a8fc /end=far#4ab514
d3d11/depth-clamp/follows-a-new-range #cfa451
d3d11/call-order/any-order /order=vsr#191302 /order=vrs#807b48 /order=svr#d64223 /order=srv#cd8cb3 /order=rvs#64a0c8 /order=rsv#6e4370
d3d11/call-order/last-call-wins /kind=viewport/last=new#37043b /kind=viewport/last=as-drawn-before#584a07 /kind=scissor/last=new#27db57 /kind=scissor/last=as-drawn-before#f62ae4
d3d11/call-order/one-kind-leaves-the-other /kind=viewport/slot=0#e99037 /kind=viewport/slot=15#375d00 /kind=scissor/slot=0#6b0a26 /kind=scissor/slot=15#f1ffe8
d3d11/call-order/rectangle-equal-to-the-viewport #e22635
d3d11/state-changes/one-viewport-value /field=x/slot=0#82d582 /field=x/slot=15#1c49fb /field=y/slot=0#b71c0b /field=y/slot=15#29f219 /field=width/slot=0#c9c852 /field=width/slot=15#7ea43a /field=height/slot=0#e229f8 /field=height/slot=15#bd11e4
d3d11/state-changes/one-scissor-edge /edge=left/by=-1/slot=0#37be21 /edge=left/by=-1/slot=15#f738f5 /edge=left/by=1/slot=0#bdae40 /edge=left/by=1/slot=15#2e380f /edge=top/by=-1/slot=0#5193cd /edge=top/by=-1/slot=15#9261de /edge=top/by=1/slot=0#450490 /edge=top/by=1/slot=15#c261e4 /edge=right/by=-1/slot=0#c63246 /edge=right/by=-1/slot=15#cfcfe9 /edge=right/by=1/slot=0#ae95b7 /edge=right/by=1/slot=15#8ba89d /edge=bottom/by=-1/slot=0#d74516 /edge=bottom/by=-1/slot=15#0e685e /edge=bottom/by=1/slot=0#b6f6c9 /edge=bottom/by=1/slot=15#e3053c
d3d11/state-changes/same-size-elsewhere /kind=viewport/move=shifted#d81b0a /kind=viewport/move=axes-swapped#b75ac2 /kind=scissor/move=shifted#f5c7fb /kind=scissor/move=axes-swapped#499f97
d3d11/state-changes/one-depth-value /end=min/slot=0#59d5e9 /end=min/slot=15#62f1da /end=max/slot=0#ef9f83 /end=max/slot=15#d14615
d3d11/state-changes/two-slots-swap /kind=viewport#1582c8 /kind=scissor#5f1795
d3d11/state-changes/slot-that-the-next-draw-skips /kind=viewport/next=written#2e52a1 /kind=viewport/next=unwritten#d3710d /kind=scissor/next=written#1161b7 /kind=scissor/next=unwritten#fdfdc0
d3d11/state-changes/same-values-again /kind=viewport/times=1/draw=between#380571 /kind=viewport/times=1/draw=after#07762f /kind=viewport/times=2/draw=between#343b20 /kind=viewport/times=2/draw=after#891244 /kind=scissor/times=1/draw=between#15f970 /kind=scissor/times=1/draw=after#e9041f /kind=scissor/times=2/draw=between#eeb0ad /kind=scissor/times=2/draw=after#4d8840 /kind=both/times=1/draw=between#d43674 /kind=both/times=1/draw=after#3ae720 /kind=both/times=2/draw=between#5b89e9 /kind=both/times=2/draw=after#ec895b
d3d11/state-changes/there-and-back /kind=viewport#9f9af2 /kind=scissor#c79b22
d3d11/state-changes/back-to-the-whole-target /kind=viewport#0f8529 /kind=scissor#909727
d3d11/state-changes/after-the-last-draw /kind=viewport#b21e56 /kind=scissor#395f71 /kind=both#2b6d0b
d3d11/state-changes/between-identical-draws /kind=viewport#3c9421 /kind=scissor#30d25c
d3d11/state-changes/before-a-draw-of-no-vertices #48c10a
d3d11/state-changes/before-a-draw-that-is-cut-away /kind=viewport#22049f /kind=scissor#537f17
d3d11/state-changes/many-changes-between-draws /kind=viewport#f40f84 /kind=scissor#efd4cb
d3d11/state-changes/a-thousand-changes-and-draws #5e89ee
d3d11/state-persists/across /event=same-pipeline/state=used#65942b /event=same-pipeline/state=pending#c19f36 /event=other-pipeline-and-back/state=used#95e8a2 /event=other-pipeline-and-back/state=pending#c4572c /event=depth-clip-off/state=used#fe9ecb /event=depth-clip-off/state=pending#dfd13b /event=clipped-draw/state=used#b14d87 /event=clipped-draw/state=pending#b20602
d3d11/state-persists/across-many-draws #9bc4c4
d3d11/state-persists/with-and-without-an-index #1ac07a
d3d11/state-persists/depth-range-across-a-pipeline #202d25
d3d11/clear-ignores-state/fills-the-target /state=small-viewport#7567d2 /state=small-scissor#251d16 /state=empty-viewport#5484d7 /state=empty-scissor#9782d8 /state=scissor-test-off#5fe007 /state=many-slots#0e77c2 /state=no-slots#76d2ca /state=defaults#23e97f
d3d11/clear-ignores-state/keeps-every-slot /state=used/scissor=on#aca1fc /state=used/scissor=off#cc2ef2 /state=pending/scissor=on#f69ad0 /state=pending/scissor=off#b75472
d3d11/clear-ignores-state/keeps-the-first-slot #87b99e
d3d11/clear-ignores-state/same-values-after-it /kind=viewport#d9d88c /kind=scissor#3ca831 /kind=both#7034ef
d3d11/clear-ignores-state/enables-no-slot /kind=viewport#a13ac1 /kind=scissor#dd040c
d3d11/clear-ignores-state/keeps-the-depth-state #bb66ff
d3d11/clear-ignores-state/each-time /then=draw#eb8eec /then=restart#f9da05
d3d11/clear-ignores-state/as-the-last-call #183cf8
d3d11/restart-resets/to-empty /kind=viewport/state=used#267ae7 /kind=viewport/state=pending#6bb1b6 /kind=scissor/state=used#3a3a92 /kind=scissor/state=pending#346380
d3d11/restart-resets/with-no-call-after-it /scissor=on#54877b /scissor=off#17abc5
d3d11/restart-resets/scissor-test-to-off /rect=set#1f6925 /rect=unset#f3973e
d3d11/restart-resets/same-values-after-it /slot=0/restarts=1#3a0742 /slot=0/restarts=2#75f948 /slot=15/restarts=1#324890 /slot=15/restarts=2#e00c1a
d3d11/restart-resets/each-time #d65d4f
d3d11/restart-resets/before-any-draw #99abca
d3d11/restart-resets/depth-clip-to-on #e49ba6
d3d11/restart-resets/depth-clip-off-again #6f4215
d3d11/target-change/state-stays /order=large-small-large/scissor=on#94df4a /order=large-small-large/scissor=off#971bef /order=small-large-small/scissor=on#43450d /order=small-large-small/scissor=off#d666b3
d3d11/target-change/every-slot-stays /state=used#d05376 /state=pending#462d2a
d3d11/target-change/enables-no-slot /kind=viewport#b84ebb /kind=scissor#d4d15b
d3d11/target-change/clear-fills-the-new-target #1b3142
d3d11/target-change/one-side-grows /axis=x#f0068a /axis=y#b46951
d3d11/target-change/back-to-the-first-target /by=another#8526c8 /by=itself#a9ea3b
d3d11/target-change/restart-keeps-the-target #ad2ab3
d3d11/combined-rules/random-walk /seed=1#1b7ab7 /seed=2#98ce02 /seed=3#ebcf52 /seed=4#49fb12 /seed=5#192188 /seed=6#ea8553 /seed=7#362d5e /seed=8#9b607e /seed=9#03c427 /seed=10#18fae6 /seed=11#052853 /seed=12#17e537 /seed=13#a01d0d /seed=14#a1adfb /seed=15#a79aa1 /seed=16#c6bf7d /seed=17#3e0c2d /seed=18#c31cc2 /seed=19#064a66 /seed=20#fa775b /seed=21#bb32f1 /seed=22#4a25fc /seed=23#29a54e /seed=24#14910c
d3d11/combined-rules/random-walk-with-depth /seed=1#0d3d4f /seed=2#1b01cd /seed=3#51c6f8 /seed=4#539309 /seed=5#572ba2 /seed=6#8c2bd2 /seed=7#d7a51b /seed=8#5d9ddc
d3d11/combined-rules/sampler /setting=no-index#0db17f /setting=no-index-clamped#315344 /setting=no-index-unscissored#87427a /setting=only-slot#a7b8cc /setting=second-slot-unscissored#054bd8 /setting=middle-slot#8db2db /setting=last-slot#d98ba0 /setting=last-slot-clamped#93ae93
d3d11/strips/cut-like-a-list #9b3786
d3d11/strips/selects-a-slot /slot=1#371ad5 /slot=15#64373b
d3d11/strips/leading-vertex /triangles=2#488033 /triangles=5#3b2f2d
d3d11/strips/goes-on-after-an-unset-slot #d1228f
d3d11/strips/right-way-up #a2a77b
d3d11/points-lines/points-at-the-edges /of=viewport#ecc052 /of=scissor#55e940
d3d11/points-lines/line-across-the-scissor /axis=x#8a21fe /axis=y#048917
d3d11/points-lines/line-across-the-viewport /axis=x/scissor=on#9819ae /axis=x/scissor=off#4f29c6 /axis=y/scissor=on#58e233 /axis=y/scissor=off#7ae3b8
d3d11/points-lines/lines-along-the-edges /axis=x#619d58 /axis=y#bc26b9
d3d11/points-lines/select-a-slot #9336cd
d3d11/points-lines/each-point-has-its-own-index #a01f5e
d3d11/points-lines/leading-vertex-of-a-line #b84058
d3d11/points-lines/point-in-an-empty-viewport /viewport=empty#c50284 /viewport=unset#ccd8e8
d3d11/points-lines/unset-slot /kind=viewport#c68685 /kind=scissor#f5c938
d3d11/points-lines/cut-by-the-implicit-scissor /axis=x#a1c837 /axis=y#e60470
d3d11/points-lines/clipped-by-depth /z=-0.5#fbb8b7 /z=1.5#150ebd
d3d11/multisample/edges-in-pixels /of=viewport#2f9e67 /of=scissor#02f20f
d3d11/multisample/one-pixel-scissor #e78239
d3d11/multisample/every-slot #815843
d3d11/multisample/across-a-restart #64107d
d3d11/multisample/implicit-scissor-takes-whole-pixels #e72eea
d3d11/multisample/unset-slot /kind=viewport#dd2c07 /kind=scissor#ccb178
d3d11/multisample/clear-ignores-the-scissor #c858fc
d3d11/multisample/resolve-ignores-the-scissor #f4e123
d3d11/state-readback/after-a-call /count=1/capacity=2#4b4566 /count=1/capacity=16#57eb77 /count=3/capacity=2#99ab44 /count=3/capacity=16#e1c609 /count=16/capacity=2#c63c1e /count=16/capacity=16#2f294a
d3d11/state-readback/after-a-shorter-call /kind=viewport/count=0#711ea0 /kind=viewport/count=2#f2a443 /kind=scissor/count=0#88500d /kind=scissor/count=2#b8a00c
d3d11/state-readback/after-a-skipped-call /fault=invalid#b6e8cb /fault=too-many#0f93cd
d3d11/state-readback/at-the-start-and-after-a-restart #82dd1c
d3d11/state-readback/values-as-they-were-set /scissor=on#1a4cc4 /scissor=off#7d7752
d3d12/atomic-set/replaces-every-slot /kind=viewport/count=1#b6079c /kind=viewport/count=2#a55950 /kind=viewport/count=3#1f8b15 /kind=viewport/count=4#ccc108 /kind=viewport/count=5#939abd /kind=viewport/count=6#4fc2ec /kind=viewport/count=7#69edfe /kind=viewport/count=8#74b7e6 /kind=viewport/count=9#7f5c1e /kind=viewport/count=10#03eba3 /kind=viewport/count=11#8ca447 /kind=viewport/count=12#0ab843 /kind=viewport/count=13#f7defa /kind=viewport/count=14#25498d /kind=viewport/count=15#34d852 /kind=viewport/count=16#594838 /kind=scissor/count=1#9dfcc0 /kind=scissor/count=2#d9d6aa /kind=scissor/count=3#f1dda1 /kind=scissor/count=4#717549 /kind=scissor/count=5#636ba7 /kind=scissor/count=6#371562 /kind=scissor/count=7#1dd6b4 /kind=scissor/count=8#a651cf /kind=scissor/count=9#4dcb07 /kind=scissor/count=10#ee51ec /kind=scissor/count=11#60e618 /kind=scissor/count=12#191ce3 /kind=scissor/count=13#a1ae10 /kind=scissor/count=14#32c74f /kind=scissor/count=15#28480d /kind=scissor/count=16#d8820a
d3d12/atomic-set/differs-in-one-slot /kind=viewport/slot=0#25d4c0 /kind=viewport/slot=1#d93aaa /kind=viewport/slot=2#44f378 /kind=viewport/slot=3#84e3a1 /kind=viewport/slot=4#33ff50 /kind=viewport/slot=5#7712c6 /kind=viewport/slot=6#d8bbd6 /kind=viewport/slot=7#90bd4d /kind=viewport/slot=8#9a8a43 /kind=viewport/slot=9#a644d5 /kind=viewport/slot=10#65b662 /kind=viewport/slot=11#5eb344 /kind=viewport/slot=12#03a68f /kind=viewport/slot=13#ee0394 /kind=viewport/slot=14#07f76a /kind=viewport/slot=15#00fc2b /kind=scissor/slot=0#d38ccd /kind=scissor/slot=1#5f76dc /kind=scissor/slot=2#13d1f5 /kind=scissor/slot=3#48790a /kind=scissor/slot=4#356969 /kind=scissor/slot=5#de1384 /kind=scissor/slot=6#fbc136 /kind=scissor/slot=7#6b6a24 /kind=scissor/slot=8#f67f92 /kind=scissor/slot=9#26e98a /kind=scissor/slot=10#f5ffe9 /kind=scissor/slot=11#2c7ca4 /kind=scissor/slot=12#328584 /kind=scissor/slot=13#7eb14d /kind=scissor/slot=14#7647b7 /kind=scissor/slot=15#d0336c
d3d12/atomic-set/shorter-call-leaves-no-tail /kind=viewport/count=0#f0b3e6 /kind=viewport/count=1#fa0722 /kind=viewport/count=2#7742c5 /kind=viewport/count=3#5dc41f /kind=viewport/count=4#e0b75e /kind=viewport/count=5#ed0c6e /kind=viewport/count=6#b2cef7 /kind=viewport/count=7#7ab1c6 /kind=viewport/count=8#650e1a /kind=viewport/count=9#109989 /kind=viewport/count=10#7fac49 /kind=viewport/count=11#b69fb1 /kind=viewport/count=12#a5d426 /kind=viewport/count=13#4fd1f9 /kind=viewport/count=14#065b63 /kind=viewport/count=15#3d131b /kind=scissor/count=0#ce67ee /kind=scissor/count=1#4f9fec /kind=scissor/count=2#3f6c3c /kind=scissor/count=3#842194 /kind=scissor/count=4#ee6156 /kind=scissor/count=5#2b8710 /kind=scissor/count=6#0f4500 /kind=scissor/count=7#dabc01 /kind=scissor/count=8#b50501 /kind=scissor/count=9#c5baa8 /kind=scissor/count=10#8d3e46 /kind=scissor/count=11#adda8f /kind=scissor/count=12#24b9e8 /kind=scissor/count=13#185877 /kind=scissor/count=14#2afc1e /kind=scissor/count=15#fb28a5
d3d12/atomic-set/no-draw-between-calls /kind=viewport/count=0#178c96 /kind=viewport/count=2#064044 /kind=scissor/count=0#780ffb /kind=scissor/count=2#52bc46 /kind=both/count=0#d4b84e /kind=both/count=2#01e2a1
d3d12/atomic-set/growing-revives-nothing /kind=viewport#0d628e /kind=scissor#f0bdc0 /kind=both#4d56a8
d3d12/atomic-set/longer-call-with-same-start /from=1#94b8db /from=3#938756 /from=15#a1b4f5
d3d12/atomic-set/differs-in-scattered-slots /kind=viewport#56ed3c /kind=scissor#21cc28
d3d12/atomic-set/tail-of-zeros /kind=viewport#943de8 /kind=scissor#8a8994
d3d12/unset-slots-disabled/dropped-slot /kind=viewport/slot=0#4211ac /kind=viewport/slot=1#7b1ea3 /kind=viewport/slot=2#eb9f0d /kind=viewport/slot=3#83dd34 /kind=viewport/slot=4#b4ce25 /kind=viewport/slot=5#daf744 /kind=viewport/slot=6#670fa1 /kind=viewport/slot=7#8dfbc6 /kind=viewport/slot=8#ac9f42 /kind=viewport/slot=9#74c502 /kind=viewport/slot=10#7fdc51 /kind=viewport/slot=11#927a8a /kind=viewport/slot=12#0be817 /kind=viewport/slot=13#53fb28 /kind=viewport/slot=14#0407d5 /kind=viewport/slot=15#7a6958 /kind=scissor/slot=0#0dc331 /kind=scissor/slot=1#3672e3 /kind=scissor/slot=2#fcdd23 /kind=scissor/slot=3#a45193 /kind=scissor/slot=4#dd37ed /kind=scissor/slot=5#f59950 /kind=scissor/slot=6#adbab8 /kind=scissor/slot=7#abeba8 /kind=scissor/slot=8#e633b3 /kind=scissor/slot=9#bc11a0 /kind=scissor/slot=10#86bb87 /kind=scissor/slot=11#cf9570 /kind=scissor/slot=12#79fb02 /kind=scissor/slot=13#b06884 /kind=scissor/slot=14#bacdb3 /kind=scissor/slot=15#61d7c3 /kind=both/slot=0#65b863 /kind=both/slot=1#ec0be0 /kind=both/slot=2#84acda /kind=both/slot=3#ec5690 /kind=both/slot=4#7f5f86 /kind=both/slot=5#8dbc89 /kind=both/slot=6#2c5a2a /kind=both/slot=7#d0c5a8 /kind=both/slot=8#27d429 /kind=both/slot=9#d9ee74 /kind=both/slot=10#d6d23f /kind=both/slot=11#f94988 /kind=both/slot=12#5fe9d3 /kind=both/slot=13#0b93a0 /kind=both/slot=14#9c138d /kind=both/slot=15#5aa4ac
d3d12/unset-slots-disabled/never-set /kind=viewport/count=1#c8c394 /kind=viewport/count=2#f45f21 /kind=viewport/count=15#ebdb4e /kind=scissor/count=1#5dc62b /kind=scissor/count=2#a56642 /kind=scissor/count=15#b25cfc /kind=both/count=1#4a0244 /kind=both/count=2#ad062a /kind=both/count=15#552da9
d3d12/unset-slots-disabled/among-live-slots-in-one-draw /kind=viewport#6d3982 /kind=scissor#ae4faf /kind=both#77a57e
d3d12/unset-slots-disabled/empty-array-then-set-again /kind=viewport/index=written#80d4f9 /kind=viewport/index=unwritten#795422 /kind=scissor/index=written#5dad53 /kind=scissor/index=unwritten#a22867 /kind=both/index=written#4eea56 /kind=both/index=unwritten#3750ba
d3d12/unset-slots-disabled/writes-no-depth /kind=viewport#d1d355 /kind=scissor#8e3efc
d3d12/default-first-slot/unwritten-index /kind=viewport/count=1#9d2cef /kind=viewport/count=2#35af2c /kind=viewport/count=16#2c5e36 /kind=scissor/count=1#50731e /kind=scissor/count=2#dcbe6e /kind=scissor/count=16#bf271e /kind=both/count=1#b791d6 /kind=both/count=2#22457c /kind=both/count=16#b5262e
d3d12/default-first-slot/after-a-written-index /kind=viewport/slot=1#d6e0d4 /kind=viewport/slot=2#942b04 /kind=viewport/slot=3#09526d /kind=viewport/slot=4#6615d1 /kind=viewport/slot=5#1aca32 /kind=viewport/slot=6#261a53 /kind=viewport/slot=7#e7829d /kind=viewport/slot=8#b7108c /kind=viewport/slot=9#ee79aa /kind=viewport/slot=10#21bd39 /kind=viewport/slot=11#6808b9 /kind=viewport/slot=12#9f1f46 /kind=viewport/slot=13#029c72 /kind=viewport/slot=14#6649dc /kind=viewport/slot=15#4c6357 /kind=scissor/slot=1#d284cb /kind=scissor/slot=2#0794fb /kind=scissor/slot=3#637168 /kind=scissor/slot=4#548bca /kind=scissor/slot=5#ae3e2f /kind=scissor/slot=6#24f9e0 /kind=scissor/slot=7#ebaf35 /kind=scissor/slot=8#4c5668 /kind=scissor/slot=9#0be71e /kind=scissor/slot=10#e75f7c /kind=scissor/slot=11#993d2f /kind=scissor/slot=12#20d7e1 /kind=scissor/slot=13#454062 /kind=scissor/slot=14#1a90ef /kind=scissor/slot=15#fd9027
d3d12/default-first-slot/between-written-indices /slot=1#4a60a3 /slot=15#b18b1b
d3d12/default-first-slot/follows-a-new-array /kind=viewport#a635a6 /kind=scissor#734d1d
d3d12/default-first-slot/even-when-it-is-empty /kind=viewport#1e9a28 /kind=scissor#b4830d
d3d12/default-first-slot/depth-range #841cfe
d3d12/count-matching/unequal-accepted /counts=1-2/tiled=viewport#39e468 /counts=1-2/tiled=scissor#23687f /counts=1-2/tiled=both#6f633e /counts=2-3/tiled=viewport#0918b1 /counts=2-3/tiled=scissor#5d51bd /counts=2-3/tiled=both#45e562 /counts=3-2/tiled=viewport#1bda53 /counts=3-2/tiled=scissor#98c8f2 /counts=3-2/tiled=both#179871 /counts=2-4/tiled=viewport#fb966e /counts=2-4/tiled=scissor#838c9c /counts=2-4/tiled=both#cd0d33 /counts=4-2/tiled=viewport#6b035c /counts=4-2/tiled=scissor#241ac1 /counts=4-2/tiled=both#1451a8 /counts=2-16/tiled=viewport#178e39 /counts=2-16/tiled=scissor#0e5c5a /counts=2-16/tiled=both#7ca5cd /counts=16-2/tiled=viewport#65c672 /counts=16-2/tiled=scissor#5a4083 /counts=16-2/tiled=both#63d189 /counts=15-16/tiled=viewport#34bb7c /counts=15-16/tiled=scissor#3df65d /counts=15-16/tiled=both#1724e8 /counts=16-15/tiled=viewport#2b24d2 /counts=16-15/tiled=scissor#c8c474 /counts=16-15/tiled=both#6d87db /counts=2-1/tiled=viewport#568458 /counts=2-1/tiled=scissor#1d6d55 /counts=2-1/tiled=both#e04098 /counts=16-1/tiled=viewport#671972 /counts=16-1/tiled=scissor#74abec /counts=16-1/tiled=both#8b0e9a /counts=1-16/tiled=viewport#db8069 /counts=1-16/tiled=scissor#8efdc3 /counts=1-16/tiled=both#782a99
d3d12/count-matching/unequal-with-unwritten-index /longer=viewport#bab13c /longer=scissor#9bba47
d3d12/count-matching/other-count-catches-up /longer=viewport#1ae11f /longer=scissor#f831da
d3d12/slot-selection/index /kind=viewport/slot=0#1cb1d8 /kind=viewport/slot=1#f689bf /kind=viewport/slot=2#acfaa7 /kind=viewport/slot=3#efb570 /kind=viewport/slot=4#1b5a74 /kind=viewport/slot=5#6e1ef0 /kind=viewport/slot=6#bedc42 /kind=viewport/slot=7#d21347 /kind=viewport/slot=8#b8a80d /kind=viewport/slot=9#0d9ffd /kind=viewport/slot=10#880f2b /kind=viewport/slot=11#c28031 /kind=viewport/slot=12#cfc503 /kind=viewport/slot=13#794138 /kind=viewport/slot=14#430e8b /kind=viewport/slot=15#e4733a /kind=scissor/slot=0#409d33 /kind=scissor/slot=1#60bfb0 /kind=scissor/slot=2#04fbb3 /kind=scissor/slot=3#d40104 /kind=scissor/slot=4#bde068 /kind=scissor/slot=5#6740ca /kind=scissor/slot=6#330cec /kind=scissor/slot=7#23adc1 /kind=scissor/slot=8#37d8d4 /kind=scissor/slot=9#64f2c1 /kind=scissor/slot=10#1f319b /kind=scissor/slot=11#72080e /kind=scissor/slot=12#c14b90 /kind=scissor/slot=13#bcf4cd /kind=scissor/slot=14#ae70ca /kind=scissor/slot=15#8ef4a1 /kind=both/slot=0#88790e /kind=both/slot=1#e414ea /kind=both/slot=2#a79daa /kind=both/slot=3#b332b0 /kind=both/slot=4#249c99 /kind=both/slot=5#5d982c /kind=both/slot=6#83eb27 /kind=both/slot=7#b84b18 /kind=both/slot=8#cc16bd /kind=both/slot=9#4e860f /kind=both/slot=10#8478be /kind=both/slot=11#f4b322 /kind=both/slot=12#6e9c99 /kind=both/slot=13#ddf25e /kind=both/slot=14#77c52f /kind=both/slot=15#7abe16
d3d12/slot-selection/changing-within-a-draw /order=ascending#8a74ea /order=descending#4ea780 /order=scattered#e50315 /order=returning#4f679a /order=same-at-both-ends#20b584
d3d12/slot-selection/changing-between-draws /order=ascending#34618d /order=descending#61164f /order=returning#31db7d
d3d12/slot-selection/changing-all-through-a-long-draw #e59c0c
d3d12/slot-selection/first-slot-covers-the-target /kind=viewport#7b1bc7 /kind=scissor#833697
d3d12/slot-selection/equal-neighbours /kind=viewport#59f458 /kind=scissor#4f03e6 /kind=both#b438dc
d3d12/slot-selection/overlapping-slots-keep-their-own-scissor #4ea150
d3d12/slot-selection/primitive-order /order=0-1#9b055f /order=1-0#d86aec /order=0-1-0#206d18 /order=1-0-1#3c31f5
d3d12/slot-selection/after-triangles-that-vanish #4cbc86
d3d12/index-out-of-range/just-above /kind=viewport/count=1#60bae3 /kind=viewport/count=2#5b1beb /kind=viewport/count=3#3d1aa0 /kind=viewport/count=16#616582 /kind=scissor/count=1#7df75c /kind=scissor/count=2#883960 /kind=scissor/count=3#563133 /kind=scissor/count=16#f36495 /kind=both/count=1#09acb9 /kind=both/count=2#159c1f /kind=both/count=3#f0d1c5 /kind=both/count=16#ff9619
d3d12/index-out-of-range/around-a-power-of-two /bit=5#d4e444 /bit=6#6bd062 /bit=7#3d1de4 /bit=8#89d63d /bit=9#704990 /bit=10#c9e865 /bit=11#a14a93 /bit=12#23ea2a /bit=13#db36e0 /bit=14#560906 /bit=15#92e800 /bit=16#a5f72f /bit=17#1ca406 /bit=18#327d97 /bit=19#98b3b2 /bit=20#d8cebf /bit=21#64e9ff /bit=22#d6f91b /bit=23#a44961 /bit=24#0b63d0 /bit=25#fefb8a /bit=26#a787a7 /bit=27#e43a2a /bit=28#7a6fa5 /bit=29#bffe9e /bit=30#702902 /bit=31#05d709
d3d12/index-out-of-range/top-of-uint32 /scissor=on#7e4c7e
d3d12/index-out-of-range/after-a-valid-index /within=draw#d6578c /within=pass#668dd9
d3d12/index-out-of-range/depth-range #1f1d2a
d3d12/index-out-of-range/when-the-first-slot-is-empty /kind=viewport#dffd01 /kind=scissor#7d702a
d3d12/leading-vertex/one-triangle /indices=all-differ/winding=cw#ae67bf /indices=all-differ/winding=ccw#183458 /indices=first-lowest/winding=cw#b0d5fe /indices=first-lowest/winding=ccw#8b76f2 /indices=first-highest/winding=cw#92e920 /indices=first-highest/winding=ccw#5dea3e /indices=last-differs/winding=cw#e30cf5 /indices=last-differs/winding=ccw#12f503 /indices=middle-differs/winding=cw#dd48a1 /indices=middle-differs/winding=ccw#6188e2 /indices=first-out-of-range/winding=cw#f41b2a /indices=first-out-of-range/winding=ccw#f2714a /indices=others-out-of-range/winding=cw#456ad7 /indices=others-out-of-range/winding=ccw#fd9b4a /indices=others-unset/winding=cw#15368d /indices=others-unset/winding=ccw#2661eb
d3d12/leading-vertex/each-triangle-of-a-list #18eb4d
d3d12/leading-vertex/first-unset #730500
d3d12/leading-vertex/first-behind-the-near-plane #da5926
d3d12/default-state/no-viewport /scissor=on/index=written#6b8068 /scissor=on/index=unwritten#b076ba
d3d12/default-state/no-scissor-rectangle /index=written#6ae5a9 /index=unwritten#a78432
d3d12/default-state/nothing-set #052887
d3d12/default-state/after-another-scene /scene=1#81fb55 /scene=2#2af0c8
d3d12/viewport-transform/letter /viewport=whole/scissor=on#03f57f /viewport=top-left/scissor=on#f9179d /viewport=bottom-right/scissor=on#222297 /viewport=odd-origin/scissor=on#19f32f /viewport=tall/scissor=on#f8174b /viewport=full-width/scissor=on#3aa719 /viewport=full-height/scissor=on#bad53c
d3d12/viewport-transform/own-scale-in-each-slot #4f720e
d3d12/viewport-transform/odd-size #acfaaf
d3d12/viewport-transform/tiny /size=1x1#5e38e0 /size=1x7#950125 /size=5x1#9f80df /size=3x5#814178
d3d12/viewport-transform/divides-by-w /w=half#25887a /w=four#3e0cad /w=mixed#b9dbfd /w=extreme#a8ed0e
d3d12/viewport-transform/target-size /target=61x37#7512c1 /target=19x53#898609 /target=257x18#dd5258
d3d12/viewport-transform/large-coordinates /axis=x#70be51 /axis=y#43485e
d3d12/viewport-transform/slanted-edges /winding=cw#145bee /winding=ccw#fc5b93
d3d12/viewport-transform/whole-of-an-odd-target #6e3152
d3d12/viewport-clip/across-an-edge /edge=left/scissor=on#b0c846 /edge=top/scissor=on#9fc724 /edge=right/scissor=on#0f9eb3 /edge=bottom/scissor=on#123190
d3d12/viewport-clip/beyond-an-edge /edge=left#9983c0 /edge=top#2e655c /edge=right#b3a49a /edge=bottom#a9a75a
d3d12/viewport-clip/far-vertices /times=64#6deea5 /times=4096#3b911c
d3d12/viewport-clip/not-into-a-neighbour /scissor=on#38bbb2
d3d12/viewport-clip/behind-the-eye #489017
d3d12/viewport-clip/through-the-eye-plane #7962e6
d3d12/viewport-clip/slanted-across-a-corner #8e762b
d3d12/viewport-off-target/partly /edge=left/scissor=on#43a4d5 /edge=top/scissor=on#9d3e4c /edge=right/scissor=on#5731c1 /edge=bottom/scissor=on#8503b8 /edge=all/scissor=on#d316c6
d3d12/viewport-off-target/wholly /edge=left#ff6acd /edge=top#27a769 /edge=right#9202e2 /edge=bottom#e84d3f /edge=far#cfee48
d3d12/viewport-off-target/among-live-slots /slot=0#b4586e /slot=1#783983
d3d12/viewport-off-target/much-larger-than-the-target /axis=x/size=8192#944c1f /axis=x/size=16384#8d5ff9 /axis=y/size=8192#f71588 /axis=y/size=16384#5c3f10
d3d12/viewport-off-target/as-large-as-the-target /axis=x/by=-6#785219 /axis=x/by=6#91d390 /axis=y/by=-6#4a6138 /axis=y/by=6#64f4c3
d3d12/empty-viewport/alone /viewport=no-width/scissor=on#df0056 /viewport=no-height/scissor=on#572120 /viewport=no-size/scissor=on#dc1dd8 /viewport=zeros/scissor=on#01c140
d3d12/empty-viewport/among-live-slots /viewport=no-width/slot=0#4272c1 /viewport=no-width/slot=1#d70fbb /viewport=no-width/slot=15#974951 /viewport=no-height/slot=0#5adc99 /viewport=no-height/slot=1#104f3f /viewport=no-height/slot=15#65d290 /viewport=no-size/slot=0#b64c74 /viewport=no-size/slot=1#48827f /viewport=no-size/slot=15#235256 /viewport=zeros/slot=0#889db1 /viewport=zeros/slot=1#a2a940 /viewport=zeros/slot=15#d18d1c
d3d12/empty-viewport/keeps-its-scissor #a0f359
d3d12/fractional-viewport/exact-transform /field=x/fraction=0.25#ec19dc /field=x/fraction=0.5#14b255 /field=x/fraction=0.75#dfaa7b /field=y/fraction=0.25#122634 /field=y/fraction=0.5#3d453b /field=y/fraction=0.75#067e7f /field=width/fraction=0.25#3c48a0 /field=width/fraction=0.5#7c8eb2 /field=width/fraction=0.75#676585 /field=height/fraction=0.25#984346 /field=height/fraction=0.5#6ed258 /field=height/fraction=0.75#7f8e19
d3d12/fractional-viewport/exact-in-a-later-slot #8e6ccb
d3d12/fractional-viewport/exact-with-a-negative-origin #7dfb8d
d3d12/fractional-viewport/change-of-less-than-a-pixel /axis=x#c62829 /axis=y#83ef7c
d3d12/implicit-scissor/edges-round-down /axis=x/span=quarter/scissor=on#527cda /axis=x/span=half/scissor=on#b5bdb2 /axis=x/span=three-quarters/scissor=on#57e5cb /axis=x/span=first-pixel/scissor=on#7b8401 /axis=x/span=size-only/scissor=on#3c498e /axis=x/span=sum-carries/scissor=on#ea18da /axis=x/span=sum-is-whole/scissor=on#23cc95 /axis=x/span=sum-falls-short/scissor=on#d32607 /axis=x/span=negative-origin/scissor=on#3bdb20 /axis=x/span=a-step-short/scissor=on#7d28a1 /axis=x/span=to-the-next-pixel/scissor=on#afadf5 /axis=x/span=under-a-pixel/scissor=on#f4beee /axis=y/span=quarter/scissor=on#8bde5f /axis=y/span=half/scissor=on#5eb0c0 /axis=y/span=three-quarters/scissor=on#f3541d /axis=y/span=first-pixel/scissor=on#5b1775 /axis=y/span=size-only/scissor=on#1a43a7 /axis=y/span=sum-carries/scissor=on#d35c7c /axis=y/span=sum-is-whole/scissor=on#07ebc9 /axis=y/span=sum-falls-short/scissor=on#1c3d9b /axis=y/span=negative-origin/scissor=on#3f9333 /axis=y/span=a-step-short/scissor=on#0d0d83 /axis=y/span=to-the-next-pixel/scissor=on#daee32 /axis=y/span=under-a-pixel/scissor=on#7fdce2
d3d12/implicit-scissor/in-every-slot /scissor=on#09ab01
d3d12/implicit-scissor/together-with-the-scissor #c6a69d
d3d12/implicit-scissor/beside-an-oversize-scissor /to=16384#1b0fd1 /to=2147483647#9ddecd
d3d12/implicit-scissor/a-fraction-off-the-target /scissor=on#9ff5b7
d3d12/viewport-bounds/last-valid-value /bound=left#721532 /bound=top#acb02e /bound=right#7b0c0b /bound=bottom#e691d9 /bound=x-high#aa826d /bound=y-high#4beb1b /bound=right-wraps-int32#2f8b00 /bound=min-depth-low#394147 /bound=max-depth-high#4ce151 /bound=both-depths-low#c64d87 /bound=both-depths-high#a34e48 /bound=depths-barely-reversed#5b6197 /bound=depths-reversed#64cb43 /bound=depths-of-an-empty-viewport#1baf97 /bound=left-fraction#79bfba /bound=top-fraction#ab1a1a /bound=right-fraction#4a0a84 /bound=bottom-fraction#8af327 /bound=width#223581 /bound=height#1f94ee /bound=both-sizes#77a267 /bound=width-fraction#2cf57e /bound=height-fraction#51a24c /bound=origin-wraps-32-bits#58361e /bound=size-wraps-32-bits#e9f93a
d3d12/viewport-bounds/from-bound-to-bound /axis=x#84088c /axis=y#1427f1
d3d12/invalid-viewport-skipped/first-invalid-value /bound=left/slot=2#610050 /bound=top/slot=2#744231 /bound=right/slot=2#182ad9 /bound=bottom/slot=2#d68835 /bound=x-high/slot=2#b9dfee /bound=y-high/slot=2#8d4360 /bound=right-wraps-int32/slot=2#ae5464 /bound=min-depth-low/slot=2#079f4f /bound=max-depth-high/slot=2#ea4c23 /bound=both-depths-low/slot=2#8402a1 /bound=both-depths-high/slot=2#df9045 /bound=depths-barely-reversed/slot=2#e8a2ed /bound=depths-reversed/slot=2#6e86fc /bound=depths-of-an-empty-viewport/slot=2#bccd18 /bound=left-fraction/slot=2#6f9122 /bound=top-fraction/slot=2#f35276 /bound=right-fraction/slot=2#66c12c /bound=bottom-fraction/slot=2#337f49 /bound=width/slot=2#8024f4 /bound=height/slot=2#74efce /bound=both-sizes/slot=2#a389f1 /bound=width-fraction/slot=2#6e890d /bound=height-fraction/slot=2#386d05 /bound=origin-wraps-32-bits/slot=2#5d668c /bound=size-wraps-32-bits/slot=2#6503b0
d3d12/invalid-viewport-skipped/wherever-it-stands /slot=15#d41705
d3d12/invalid-viewport-skipped/count-stays /length=1#af3caa /length=2#5e145e /length=6#fed426
d3d12/invalid-viewport-skipped/as-the-first-call #de6014
d3d12/invalid-viewport-skipped/later-calls-work /next=mended#9e2717 /next=earlier#498544 /next=scissor#89ff18
d3d12/invalid-viewport-skipped/depth-range-stays #ea6b17
d3d12/too-many-viewports/call-is-skipped /before=1/count=17#e37860 /before=1/count=32#b7756a /before=1/count=257#fb11d6 /before=16/count=17#bdbace /before=16/count=32#2ba466 /before=16/count=257#b8e14f
d3d12/fill-rule/edges-on-centres /corner=top-left/winding=cw#b1282e /corner=top-left/winding=ccw#04e376 /corner=top-right/winding=cw#d147ca /corner=top-right/winding=ccw#0340c7 /corner=bottom-left/winding=cw#5ca704 /corner=bottom-left/winding=ccw#cb44ab /corner=bottom-right/winding=cw#71056f /corner=bottom-right/winding=ccw#920203
d3d12/fill-rule/half-pixel-viewport #824fa0
d3d12/sub-pixel-precision/one-step-past-a-centre /axis=x#b4ffad /axis=y#384b37
d3d12/sub-pixel-precision/rounds-to-nearest /axis=x/steps=0.25#a8c92e /axis=x/steps=0.75#0e6ae7 /axis=y/steps=0.25#c19742 /axis=y/steps=0.75#0967f2
d3d12/sub-pixel-precision/viewport-one-step-along /axis=x#69ebfd /axis=y#6de90e
d3d12/scissor-test/edge-beside-the-viewport-edge /edge=left/inset=-1#394039 /edge=left/inset=1#65d0c7 /edge=left/inset=7#44a236 /edge=top/inset=-1#c44e29 /edge=top/inset=1#506061 /edge=top/inset=7#cdc473 /edge=right/inset=-1#3ff181 /edge=right/inset=1#db32e9 /edge=right/inset=7#d3ceae /edge=bottom/inset=-1#dc4671 /edge=bottom/inset=1#273c25 /edge=bottom/inset=7#5ef0f9
d3d12/scissor-test/edge-beside-the-target-edge /edge=left#4ad75d /edge=top#6bc2f2 /edge=right#080e59 /edge=bottom#13574e
d3d12/scissor-test/thin /rect=top-left-pixel#a8654a /rect=top-right-pixel#1c98ed /rect=bottom-left-pixel#f36416 /rect=bottom-right-pixel#cedfc4 /rect=inner-pixel#f009b2 /rect=row#ae1589 /rect=column#885dcc /rect=from-the-origin#93fe8f
d3d12/scissor-test/moves-nothing #d6079b
d3d12/scissor-test/apart-from-the-viewport /side=left#01dc3f /side=top#735575 /side=right#4e5239 /side=bottom#5bfb09
d3d12/scissor-test/back-to-the-whole-target #14789f
d3d12/scissor-test/large-coordinates /axis=x#77a8b1 /axis=y#064a16
d3d12/scissor-test/discards-depth-too #9a9c67
d3d12/scissor-test/inverted-stays-between-its-edges /axis=x#e0990e /axis=y#7f8fa7
d3d12/scissor-enable/there-is-no-switch /set=before#31cf69 /set=after#98e0ee
d3d12/empty-scissor/alone /rect=no-width#f533a5 /rect=no-height#2ab628 /rect=zeros#d58f7a /rect=far-corner#628c17
d3d12/empty-scissor/among-live-slots /rect=no-width/slot=0#2d723a /rect=no-width/slot=1#c23362 /rect=no-width/slot=15#9837fb /rect=no-height/slot=0#c6bdaf /rect=no-height/slot=1#6ae4db /rect=no-height/slot=15#9f35b7 /rect=zeros/slot=0#fcf849 /rect=zeros/slot=1#9a4f9e /rect=zeros/slot=15#26c460
d3d12/oversize-scissor/far-edge /axis=x/to=65#eacef7 /axis=x/to=76#700be8 /axis=x/to=276#4f0df5 /axis=x/to=16404#1c946f /axis=x/to=32767#80daea /axis=x/to=32788#f166bf /axis=x/to=65556#c48acb /axis=x/to=16777236#e6a0e0 /axis=x/to=2147483647#5f3b56 /axis=y/to=65#2e146c /axis=y/to=76#aedd9e /axis=y/to=276#4c8d86 /axis=y/to=16404#93631d /axis=y/to=32767#7eeb52 /axis=y/to=32788#5ec999 /axis=y/to=65556#af5cb0 /axis=y/to=16777236#073dff /axis=y/to=2147483647#8269c7
d3d12/oversize-scissor/one-row-too-many #d17b44
d3d12/oversize-scissor/both-edges /to=65536#99acee /to=2147483647#a5ada1
d3d12/oversize-scissor/on-any-target /width=90#70d4e2 /width=20#bc5fbe /width=70#baddcc
d3d12/oversize-scissor/wholly-beyond /axis=x/from=64#5a8ea1 /axis=x/from=65540#9c0c61 /axis=x/from=2147483631#0bdd82 /axis=y/from=64#310050 /axis=y/from=65540#66a2ca /axis=y/from=2147483631#a8e42e
d3d12/oversize-scissor/in-a-later-slot /slot=1#78ae10 /slot=15#5dde92
d3d12/negative-scissor/near-edge /axis=x/from=-1#21d9b0 /axis=x/from=-8#81121a /axis=x/from=-32776#328aff /axis=x/from=-65528#b501c3 /axis=x/from=-2147483648#ef8dfb /axis=y/from=-1#c076b7 /axis=y/from=-8#08944d /axis=y/from=-32776#7b2985 /axis=y/from=-65528#2ac8d8 /axis=y/from=-2147483648#669b5a
d3d12/negative-scissor/both-edges #7bec93
d3d12/negative-scissor/wholly-before /axis=x/to=0#12b8f6 /axis=x/to=-4#945506 /axis=y/to=0#76e7b3 /axis=y/to=-4#e95199
d3d12/negative-scissor/all-of-int32 #ee202f
d3d12/negative-scissor/in-a-later-slot /slot=1#9bf6d0 /slot=15#d2a54f
d3d12/negative-scissor/as-large-as-the-target #7ba3e2
d3d12/inverted-scissor/is-empty /axis=x#43de10 /axis=y#6323d8 /axis=both#de873b
d3d12/too-many-scissors/call-is-skipped /count=17#29e96e /count=32#676141
d3d12/depth-range/maps-z /range=full#efd106 /range=middle#209380 /range=near-half#8bd5f1 /range=far-half#ca42a0 /range=narrow#316771 /range=equal-ends#32b537 /range=both-zero#a49201 /range=both-one#ac60eb
d3d12/depth-range/draws-without-a-depth-buffer /range=middle#7afb1c /range=equal-ends#453701 /range=both-zero#e1c2bc /range=both-one#45e059
d3d12/depth-range/own-range-in-each-slot /draws=one/tiled=scissor#978b62 /draws=one/tiled=both#7c2da0 /draws=many/tiled=scissor#3e51da /draws=many/tiled=both#c82583
d3d12/depth-range/sloped /axis=x#2c4e0f /axis=y#06c11c
d3d12/depth-range/divides-by-w #9d829d
d3d12/depth-clip/flat /range=full#652419 /range=middle#46cf6a
d3d12/depth-clip/across-both-planes /scissor=on#356063
d3d12/depth-clip/against-w-not-1 #854a32
d3d12/depth-clip/on-in-a-new-pipeline /scissor-enable=true#40c621 /scissor-enable=false#b676a3
d3d12/depth-clip/in-a-later-slot #0ebe76
d3d12/depth-clip/on-off-on #e0f549
d3d12/depth-clip/off-keeps-the-other-planes #8befdc
d3d12/depth-clip/keeps-the-slope #99113a
d3d12/depth-clip/off-through-the-eye-plane #17f3f6
d3d12/depth-clamp/flat /range=full#fb7269 /range=middle#96bdd9 /range=equal-ends#9a9f32
d3d12/depth-clamp/each-pixel-not-each-vertex #24cccb
d3d12/depth-clamp/own-range-in-each-slot /end=near#28b844 /end=far#d484fc
d3d12/depth-clamp/follows-a-new-range #ab4c55
d3d12/call-order/any-order /order=vsr#4addcb /order=vrs#851220 /order=svr#062168 /order=srv#43b48f /order=rvs#75339a /order=rsv#02b532
d3d12/call-order/last-call-wins /kind=viewport/last=new#bf6558 /kind=viewport/last=as-drawn-before#217d51 /kind=scissor/last=new#652c7d /kind=scissor/last=as-drawn-before#4f880b
d3d12/call-order/one-kind-leaves-the-other /kind=viewport/slot=0#f9bddd /kind=viewport/slot=15#ccaf14 /kind=scissor/slot=0#bc363e /kind=scissor/slot=15#962531
d3d12/call-order/rectangle-equal-to-the-viewport #ddefaa
d3d12/state-changes/one-viewport-value /field=x/slot=0#afdf50 /field=x/slot=15#85f040 /field=y/slot=0#1935b2 /field=y/slot=15#0407d3 /field=width/slot=0#01160e /field=width/slot=15#0c63ab /field=height/slot=0#3b0b51 /field=height/slot=15#48f523
d3d12/state-changes/one-scissor-edge /edge=left/by=-1/slot=0#2b083a /edge=left/by=-1/slot=15#6aacca /edge=left/by=1/slot=0#872e96 /edge=left/by=1/slot=15#6fca0c /edge=top/by=-1/slot=0#7541f9 /edge=top/by=-1/slot=15#7869d6 /edge=top/by=1/slot=0#714d44 /edge=top/by=1/slot=15#24b0bf /edge=right/by=-1/slot=0#90d27b /edge=right/by=-1/slot=15#3c4908 /edge=right/by=1/slot=0#e3c075 /edge=right/by=1/slot=15#46a375 /edge=bottom/by=-1/slot=0#0f75c6 /edge=bottom/by=-1/slot=15#14e721 /edge=bottom/by=1/slot=0#37a0ca /edge=bottom/by=1/slot=15#bf7594
d3d12/state-changes/same-size-elsewhere /kind=viewport/move=shifted#fa224b /kind=viewport/move=axes-swapped#b3d00a /kind=scissor/move=shifted#03fa39 /kind=scissor/move=axes-swapped#205c52
d3d12/state-changes/one-depth-value /end=min/slot=0#de50cd /end=min/slot=15#dc20b3 /end=max/slot=0#2369aa /end=max/slot=15#2356cc
d3d12/state-changes/two-slots-swap /kind=viewport#febe7c /kind=scissor#f005de
d3d12/state-changes/slot-that-the-next-draw-skips /kind=viewport/next=written#489317 /kind=viewport/next=unwritten#2746b5 /kind=scissor/next=written#708aa7 /kind=scissor/next=unwritten#26e461
d3d12/state-changes/same-values-again /kind=viewport/times=1/draw=between#400fcb /kind=viewport/times=1/draw=after#6a8551 /kind=viewport/times=2/draw=between#c21193 /kind=viewport/times=2/draw=after#ffcd3b /kind=scissor/times=1/draw=between#9cacdf /kind=scissor/times=1/draw=after#817be1 /kind=scissor/times=2/draw=between#e22fbe /kind=scissor/times=2/draw=after#cfaf37 /kind=both/times=1/draw=between#e3f44a /kind=both/times=1/draw=after#46ae28 /kind=both/times=2/draw=between#4e7fc7 /kind=both/times=2/draw=after#e7f39d
d3d12/state-changes/there-and-back /kind=viewport#139e92 /kind=scissor#d2d261
d3d12/state-changes/back-to-the-whole-target /kind=viewport#0ddcb7 /kind=scissor#14789f
d3d12/state-changes/after-the-last-draw /kind=viewport#1d5695 /kind=scissor#cc257c /kind=both#8afc19
d3d12/state-changes/between-identical-draws /kind=viewport#38edc7 /kind=scissor#d00b44
d3d12/state-changes/before-a-draw-of-no-vertices #55c588
d3d12/state-changes/before-a-draw-that-is-cut-away /kind=viewport#689122 /kind=scissor#c94d8c
d3d12/state-changes/many-changes-between-draws /kind=viewport#065300 /kind=scissor#9a957b
d3d12/state-changes/a-thousand-changes-and-draws #f0f0e8
d3d12/state-persists/across /event=same-pipeline/state=used#e498c9 /event=same-pipeline/state=pending#42817f /event=other-pipeline-and-back/state=used#f948b0 /event=other-pipeline-and-back/state=pending#4174bb /event=depth-clip-off/state=used#0159b4 /event=depth-clip-off/state=pending#c33b68 /event=clipped-draw/state=used#261a17 /event=clipped-draw/state=pending#d948f1
d3d12/state-persists/across-many-draws #6fd5b1
d3d12/state-persists/with-and-without-an-index #746e22
d3d12/state-persists/depth-range-across-a-pipeline #3bec6f
d3d12/clear-ignores-state/fills-the-target /state=small-viewport#b51e58 /state=small-scissor#d9db0d /state=empty-viewport#16ba04 /state=empty-scissor#c7daa2 /state=scissor-test-off#f9891b /state=many-slots#d213c0 /state=no-slots#596a51 /state=defaults#66fed2
d3d12/clear-ignores-state/keeps-every-slot /state=used/scissor=on#558b0c /state=pending/scissor=on#54e33c
d3d12/clear-ignores-state/keeps-the-first-slot #621d28
d3d12/clear-ignores-state/same-values-after-it /kind=viewport#92644e /kind=scissor#97ed72 /kind=both#3a485b
d3d12/clear-ignores-state/enables-no-slot /kind=viewport#c71177 /kind=scissor#57c3a5
d3d12/clear-ignores-state/keeps-the-depth-state #57b79e
d3d12/clear-ignores-state/each-time /then=draw#078849 /then=restart#2e738a
d3d12/clear-ignores-state/as-the-last-call #750e88
d3d12/restart-resets/to-empty /kind=viewport/state=used#f8f5b2 /kind=viewport/state=pending#66d98e /kind=scissor/state=used#3ea61c /kind=scissor/state=pending#9c2460
d3d12/restart-resets/with-no-call-after-it /scissor=on#9a955d
d3d12/restart-resets/same-values-after-it /slot=0/restarts=1#856b2a /slot=0/restarts=2#ed2de0 /slot=15/restarts=1#e6cfd2 /slot=15/restarts=2#f2a986
d3d12/restart-resets/each-time #7ae37e
d3d12/restart-resets/before-any-draw #0c22cb
d3d12/restart-resets/depth-clip-to-on #c16813
d3d12/restart-resets/depth-clip-off-again #a01544
d3d12/target-change/state-stays /order=large-small-large/scissor=on#b3374f /order=small-large-small/scissor=on#a6ac79
d3d12/target-change/every-slot-stays /state=used#31a8f5 /state=pending#a30910
d3d12/target-change/enables-no-slot /kind=viewport#7d51b5 /kind=scissor#fe53b0
d3d12/target-change/clear-fills-the-new-target #f26852
d3d12/target-change/one-side-grows /axis=x#537bc6 /axis=y#b03caa
d3d12/target-change/back-to-the-first-target /by=another#a2c564 /by=itself#233eb0
d3d12/target-change/restart-keeps-the-target #46a934
d3d12/combined-rules/random-walk /seed=1#999ae4 /seed=2#4ad1c0 /seed=3#15bc61 /seed=4#7b830f /seed=5#3d7ec7 /seed=6#423b35 /seed=7#d98929 /seed=8#2d3f9d /seed=9#6b8c63 /seed=10#2cf247 /seed=11#72e54e /seed=12#6d4e49 /seed=13#12f9a2 /seed=14#8efff0 /seed=15#0187a8 /seed=16#419168 /seed=17#0ecfc0 /seed=18#576e0b /seed=19#7475ce /seed=20#11c14a /seed=21#f8db85 /seed=22#e23c93 /seed=23#f20632 /seed=24#fd19ae
d3d12/combined-rules/random-walk-with-depth /seed=1#eac279 /seed=2#bb156b /seed=3#f17ed2 /seed=4#feb94f /seed=5#44720f /seed=6#d25f5f /seed=7#925498 /seed=8#437931
d3d12/combined-rules/sampler /setting=no-index#0bd130 /setting=no-index-clamped#756ee3 /setting=no-index-unscissored#329a9f /setting=only-slot#55932f /setting=second-slot-unscissored#d11993 /setting=middle-slot#4c8ee6 /setting=last-slot#68e280 /setting=last-slot-clamped#a6620b
d3d12/strips/cut-like-a-list #ff41fb
d3d12/strips/selects-a-slot /slot=1#3c645f /slot=15#c30cf8
d3d12/strips/leading-vertex /triangles=2#615c1e /triangles=5#752743
d3d12/strips/goes-on-after-an-unset-slot #b4caf0
d3d12/strips/right-way-up #4e779d
d3d12/points-lines/points-at-the-edges /of=viewport#c332d9 /of=scissor#344290
d3d12/points-lines/line-across-the-scissor /axis=x#acb4c5 /axis=y#d1bb92
d3d12/points-lines/line-across-the-viewport /axis=x/scissor=on#26c650 /axis=y/scissor=on#c51fb6
d3d12/points-lines/lines-along-the-edges /axis=x#2e518c /axis=y#7a0370
d3d12/points-lines/select-a-slot #e0ff5e
d3d12/points-lines/each-point-has-its-own-index #92af7b
d3d12/points-lines/leading-vertex-of-a-line #7ee51a
d3d12/points-lines/point-in-an-empty-viewport /viewport=empty#e61efa /viewport=unset#e9eb9a
d3d12/points-lines/unset-slot /kind=viewport#6ecf38 /kind=scissor#76c5cd
d3d12/points-lines/cut-by-the-implicit-scissor /axis=x#0ef521 /axis=y#2fa42e
d3d12/points-lines/clipped-by-depth /z=-0.5#a89b25 /z=1.5#366be4
d3d12/multisample/edges-in-pixels /of=viewport#8678cd /of=scissor#41251a
d3d12/multisample/one-pixel-scissor #5d9b91
d3d12/multisample/every-slot #fe3b12
d3d12/multisample/across-a-restart #4ae191
d3d12/multisample/implicit-scissor-takes-whole-pixels #550f7a
d3d12/multisample/unset-slot /kind=viewport#32a333 /kind=scissor#9fae04
d3d12/multisample/clear-ignores-the-scissor #ec6afd
d3d12/multisample/resolve-ignores-the-scissor #28ad4d
d3d12/bundle-inheritance/draws-with-the-state-outside /state=used#a5260b /state=pending#934aaa
d3d12/bundle-inheritance/leaves-it-in-place #37d485
d3d12/bundle-inheritance/follows-a-change /kind=viewport#4d465b /kind=scissor#04cc64
d3d12/bundle-inheritance/inherits-the-defaults #987f51
d3d12/bundle-inheritance/inherits-every-slot /count=3#0f77d2 /count=16#a86b39
d3d12/bundle-inheritance/inherits-the-depth-range #e374f7
d3d12/bundle-inheritance/inherits-an-empty-array /kind=viewport#925814 /kind=scissor#4fc709
d3d12/bundle-set-dropped/inside-and-after /kind=viewport#cfebff /kind=scissor#0e1cc9
metal/atomic-set/replaces-every-slot /kind=viewport/count=1#228c08 /kind=viewport/count=2#74596a /kind=viewport/count=3#119874 /kind=viewport/count=4#857416 /kind=viewport/count=5#b78177 /kind=viewport/count=6#d1e1b9 /kind=viewport/count=7#96010d /kind=viewport/count=8#151a0c /kind=viewport/count=9#f95b40 /kind=viewport/count=10#a7b345 /kind=viewport/count=11#a202bb /kind=viewport/count=12#9d5065 /kind=viewport/count=13#ee761e /kind=viewport/count=14#9eb1cd /kind=viewport/count=15#e0aef7 /kind=viewport/count=16#03bf75 /kind=scissor/count=1#4a6dc9 /kind=scissor/count=2#d9b0dc /kind=scissor/count=3#c4ccba /kind=scissor/count=4#4a49f4 /kind=scissor/count=5#ff4123 /kind=scissor/count=6#d5d955 /kind=scissor/count=7#341cd6 /kind=scissor/count=8#0f4c89 /kind=scissor/count=9#778dca /kind=scissor/count=10#1dca96 /kind=scissor/count=11#4a08bd /kind=scissor/count=12#f25038 /kind=scissor/count=13#214601 /kind=scissor/count=14#7d0ab4 /kind=scissor/count=15#49dc8f /kind=scissor/count=16#2c7ec7
metal/atomic-set/differs-in-one-slot /kind=viewport/slot=0#134255 /kind=viewport/slot=1#8fe30a /kind=viewport/slot=2#1929de /kind=viewport/slot=3#703b83 /kind=viewport/slot=4#e9347e /kind=viewport/slot=5#1ef5c6 /kind=viewport/slot=6#7f673a /kind=viewport/slot=7#af63be /kind=viewport/slot=8#15911e /kind=viewport/slot=9#02bdb0 /kind=viewport/slot=10#0f0af4 /kind=viewport/slot=11#3b784d /kind=viewport/slot=12#003a39 /kind=viewport/slot=13#2cd9c4 /kind=viewport/slot=14#0e4872 /kind=viewport/slot=15#ed3b78 /kind=scissor/slot=0#e10a70 /kind=scissor/slot=1#5c4b4c /kind=scissor/slot=2#4fa953 /kind=scissor/slot=3#e644e6 /kind=scissor/slot=4#692d86 /kind=scissor/slot=5#5c864a /kind=scissor/slot=6#842429 /kind=scissor/slot=7#22b7cb /kind=scissor/slot=8#931979 /kind=scissor/slot=9#8d7f85 /kind=scissor/slot=10#221e76 /kind=scissor/slot=11#869373 /kind=scissor/slot=12#07da0d /kind=scissor/slot=13#0741f1 /kind=scissor/slot=14#bc2864 /kind=scissor/slot=15#c0838b
metal/atomic-set/longer-call-with-same-start /from=1#f3f866 /from=3#796a89 /from=15#dcc1d1
metal/atomic-set/shorter-call-sets-count /kind=viewport/count=1#048936 /kind=viewport/count=2#365fb2 /kind=viewport/count=15#a73d35 /kind=scissor/count=1#fab6f0 /kind=scissor/count=2#87ead9 /kind=scissor/count=15#3dbf24
metal/atomic-set/shorter-call-of-one-kind /kind=viewport#5ba1e5 /kind=scissor#5ee50c
metal/atomic-set/singular-replaces-array /rect=singular#d8bf5b /rect=array#4c11d3
metal/atomic-set/array-replaces-singular /count=1#4f74f7 /count=4#b51946
metal/atomic-set/differs-in-scattered-slots /kind=viewport#359bc5 /kind=scissor#20a712
metal/default-first-slot/unwritten-index /kind=viewport/count=1#431382 /kind=viewport/count=2#2aefe4 /kind=viewport/count=16#369421 /kind=scissor/count=1#12d746 /kind=scissor/count=2#fe737b /kind=scissor/count=16#484520 /kind=both/count=1#19c079 /kind=both/count=2#e3981f /kind=both/count=16#1ab2ac
metal/default-first-slot/after-a-written-index /kind=viewport/slot=1#bcbaa6 /kind=viewport/slot=2#0edac0 /kind=viewport/slot=3#a2b5b0 /kind=viewport/slot=4#ebe190 /kind=viewport/slot=5#0da771 /kind=viewport/slot=6#2d0ad0 /kind=viewport/slot=7#134bdb /kind=viewport/slot=8#044de6 /kind=viewport/slot=9#dabe4a /kind=viewport/slot=10#2d459b /kind=viewport/slot=11#f62713 /kind=viewport/slot=12#53b203 /kind=viewport/slot=13#8bb54c /kind=viewport/slot=14#148eea /kind=viewport/slot=15#237218 /kind=scissor/slot=1#ed911d /kind=scissor/slot=2#57b250 /kind=scissor/slot=3#39da13 /kind=scissor/slot=4#e408c8 /kind=scissor/slot=5#967117 /kind=scissor/slot=6#8436c7 /kind=scissor/slot=7#3c3ce6 /kind=scissor/slot=8#c974b5 /kind=scissor/slot=9#17ca4e /kind=scissor/slot=10#44e856 /kind=scissor/slot=11#70fa65 /kind=scissor/slot=12#055c1e /kind=scissor/slot=13#7c4bb8 /kind=scissor/slot=14#ed81b4 /kind=scissor/slot=15#825aa6
metal/default-first-slot/between-written-indices /slot=1#5ea350 /slot=15#eaead2
metal/default-first-slot/follows-a-new-array /kind=viewport#f1d3f4 /kind=scissor#3bf2a0
metal/default-first-slot/depth-range #ce7c25
metal/count-matching/unequal-rejected /counts=1-2/first=viewport#ac3aad /counts=1-2/first=scissor#b7b249 /counts=2-3/first=viewport#7231ca /counts=2-3/first=scissor#2a3350 /counts=3-2/first=viewport#50ef01 /counts=3-2/first=scissor#bed74f /counts=2-4/first=viewport#c036dc /counts=2-4/first=scissor#1b0088 /counts=4-2/first=viewport#b48744 /counts=4-2/first=scissor#1403ab /counts=2-16/first=viewport#6f27a3 /counts=2-16/first=scissor#e924c4 /counts=16-2/first=viewport#9a54ec /counts=16-2/first=scissor#643465 /counts=15-16/first=viewport#bf566b /counts=15-16/first=scissor#07c085 /counts=16-15/first=viewport#60d2a8 /counts=16-15/first=scissor#2ea995
metal/count-matching/unequal-at-a-later-draw /kind=viewport/count=2#b230d5 /kind=viewport/count=4#f787a4 /kind=scissor/count=2#9a1dc6 /kind=scissor/count=4#29e5c3
metal/count-matching/unequal-and-then-mended /by=call#d467df /by=restart#d9c372
metal/count-matching/array-beside-singular-viewport /index=written#325f9c /index=unwritten#c5ca21
metal/count-matching/array-after-singular-scissor #8228c2
metal/count-matching/equal-rectangles-still-count #c88e13
metal/count-matching/unequal-between-draws /first=viewport/count=2#36bf83 /first=viewport/count=5#3b99ba /first=scissor/count=2#26e39d /first=scissor/count=5#4fc87d
metal/count-matching/unequal-after-the-last-draw /kind=viewport/then=end#849b9a /kind=viewport/then=restart#b71ba6 /kind=scissor/then=end#056130 /kind=scissor/then=restart#6989c9
metal/count-matching/singular-scissor-serves-all /count=2/set=before#343e8d /count=2/set=after#dab646 /count=2/set=over-array#1de92b /count=3/set=before#a6e050 /count=3/set=after#8b9fa2 /count=3/set=over-array#31068a /count=16/set=before#f9110d /count=16/set=after#2c5504 /count=16/set=over-array#8bf128
metal/count-matching/singular-scissor-outlasts-a-new-count #f7cf2a
metal/count-matching/singular-scissor-equal-to-slot-0 #c27ef7
metal/count-matching/default-scissor-serves-all /count=2#d927cb /count=16#1c0830
metal/count-matching/unequal-in-a-later-pass #081660
metal/count-corners/empty-array /kind=viewport#55722a /kind=scissor#8be96f
metal/count-corners/one-rectangle-for-several-viewports #71122c
metal/count-corners/several-rectangles-for-the-default-viewport #933409
metal/slot-selection/index /kind=viewport/slot=0#109ba9 /kind=viewport/slot=1#f93eb9 /kind=viewport/slot=2#10a865 /kind=viewport/slot=3#8b1ccb /kind=viewport/slot=4#239094 /kind=viewport/slot=5#16b751 /kind=viewport/slot=6#5e9ec1 /kind=viewport/slot=7#caaffb /kind=viewport/slot=8#19c6e1 /kind=viewport/slot=9#505956 /kind=viewport/slot=10#649488 /kind=viewport/slot=11#96fedf /kind=viewport/slot=12#a3b8f7 /kind=viewport/slot=13#83834a /kind=viewport/slot=14#57e845 /kind=viewport/slot=15#266706 /kind=scissor/slot=0#7ac6e6 /kind=scissor/slot=1#fe5014 /kind=scissor/slot=2#d89baa /kind=scissor/slot=3#71beba /kind=scissor/slot=4#3aafaa /kind=scissor/slot=5#3b3808 /kind=scissor/slot=6#a04d3d /kind=scissor/slot=7#18b52d /kind=scissor/slot=8#a48a40 /kind=scissor/slot=9#4ccab4 /kind=scissor/slot=10#e51f80 /kind=scissor/slot=11#0acc48 /kind=scissor/slot=12#ba899e /kind=scissor/slot=13#352325 /kind=scissor/slot=14#4ade11 /kind=scissor/slot=15#18e3e6 /kind=both/slot=0#a9efa9 /kind=both/slot=1#30b04d /kind=both/slot=2#b92031 /kind=both/slot=3#69c1ae /kind=both/slot=4#aeadde /kind=both/slot=5#f0b51a /kind=both/slot=6#1b8a06 /kind=both/slot=7#2482ae /kind=both/slot=8#71b485 /kind=both/slot=9#8c2f51 /kind=both/slot=10#fdd9aa /kind=both/slot=11#1139d6 /kind=both/slot=12#864b97 /kind=both/slot=13#1e1b49 /kind=both/slot=14#59b712 /kind=both/slot=15#5d1c40
metal/slot-selection/changing-within-a-draw /order=ascending#e56b4a /order=descending#09752d /order=scattered#bcdad1 /order=returning#d5876d /order=same-at-both-ends#ca3120
metal/slot-selection/changing-between-draws /order=ascending#d5785d /order=descending#beeed9 /order=returning#96f513
metal/slot-selection/changing-all-through-a-long-draw #0024fb
metal/slot-selection/first-slot-covers-the-target /kind=viewport#a1452f /kind=scissor#c6ddbe
metal/slot-selection/equal-neighbours /kind=viewport#b05cfb /kind=scissor#3510c1 /kind=both#f3d4ce
metal/slot-selection/overlapping-slots-keep-their-own-scissor #e208dd
metal/slot-selection/primitive-order /order=0-1#c887bf /order=1-0#d54990 /order=0-1-0#41b369 /order=1-0-1#5d2361
metal/slot-selection/after-triangles-that-vanish #e357f5
metal/index-out-of-range/just-above /kind=viewport/count=1#2f5b20 /kind=viewport/count=2#29d1ba /kind=viewport/count=3#d28cc8 /kind=viewport/count=16#a594f3 /kind=scissor/count=1#f56b49 /kind=scissor/count=2#a87c89 /kind=scissor/count=3#4ccfb2 /kind=scissor/count=16#cbe214 /kind=both/count=1#9e1554 /kind=both/count=2#7ab26d /kind=both/count=3#d284b2 /kind=both/count=16#bc7847
metal/index-out-of-range/top-of-uint32 /scissor=on#e1b869
metal/index-out-of-range/after-a-valid-index /within=draw#4abe75 /within=pass#5389e8
metal/index-out-of-range/beyond-the-count /index=3#482422 /index=15#6de458
metal/default-state/covers-the-target /target=wide#d0be8a /target=tall#c41eda
metal/default-state/only-one-is-set /kind=viewport#149e13 /kind=scissor#43f1b9
metal/default-state/depth-range #099aa6
metal/default-state/after-another-scene /scene=1#085b39 /scene=2#60bf0e
metal/viewport-transform/letter /viewport=whole/scissor=on#33f942 /viewport=top-left/scissor=on#2fcdea /viewport=bottom-right/scissor=on#5d82e0 /viewport=odd-origin/scissor=on#195b0a /viewport=tall/scissor=on#41074a /viewport=full-width/scissor=on#f6e1cd /viewport=full-height/scissor=on#d73a7f
metal/viewport-transform/own-scale-in-each-slot #1d2063
metal/viewport-transform/odd-size #931a35
metal/viewport-transform/tiny /size=1x1#346708 /size=1x7#4d64d6 /size=5x1#8a9c8f /size=3x5#f7ba7e
metal/viewport-transform/divides-by-w /w=half#0cdf88 /w=four#3b59b4 /w=mixed#133a4a /w=extreme#df5f58
metal/viewport-transform/target-size /target=61x37#b5ab08 /target=19x53#1d64e2 /target=257x18#cd5026
metal/viewport-transform/large-coordinates /axis=x#aaca63 /axis=y#3aaeee
metal/viewport-transform/slanted-edges /winding=cw#87ae9c /winding=ccw#4210a0
metal/viewport-transform/whole-of-an-odd-target #66bc6f
metal/viewport-clip/across-an-edge /edge=left/scissor=on#6e0e04 /edge=top/scissor=on#39dde0 /edge=right/scissor=on#ed1ee8 /edge=bottom/scissor=on#78601a
metal/viewport-clip/beyond-an-edge /edge=left#5f778b /edge=top#9decdc /edge=right#9f1235 /edge=bottom#db5741
metal/viewport-clip/far-vertices /times=64#cd9519 /times=4096#ecf9f9
metal/viewport-clip/not-into-a-neighbour /scissor=on#74a9f8
metal/viewport-clip/behind-the-eye #052cb4
metal/viewport-clip/through-the-eye-plane #2496da
metal/viewport-clip/slanted-across-a-corner #3b1a6b
metal/viewport-off-target/partly /edge=left/scissor=on#bd989d /edge=top/scissor=on#90aa89 /edge=right/scissor=on#ea6db6 /edge=bottom/scissor=on#2469e7 /edge=all/scissor=on#5427e8
metal/viewport-off-target/wholly /edge=left#0d7236 /edge=top#d38072 /edge=right#5bcb24 /edge=bottom#00b942 /edge=far#cd57a5
metal/viewport-off-target/among-live-slots /slot=0#96a148 /slot=1#53e4a5
metal/viewport-off-target/much-larger-than-the-target /axis=x/size=8192#f102a3 /axis=y/size=8192#0e5428
metal/viewport-off-target/as-large-as-the-target /axis=x/by=-6#ec972f /axis=x/by=6#ca1e0d /axis=y/by=-6#89af35 /axis=y/by=6#86ae73
metal/empty-viewport/alone /viewport=no-width/scissor=on#8228b7 /viewport=no-height/scissor=on#73876b /viewport=no-size/scissor=on#00a231 /viewport=zeros/scissor=on#27ffe3
metal/empty-viewport/among-live-slots /viewport=no-width/slot=0#51a293 /viewport=no-width/slot=1#b9e28d /viewport=no-width/slot=15#584d94 /viewport=no-height/slot=0#7d10fb /viewport=no-height/slot=1#2fc2f6 /viewport=no-height/slot=15#796c1d /viewport=no-size/slot=0#9068cd /viewport=no-size/slot=1#000a26 /viewport=no-size/slot=15#1c468b /viewport=zeros/slot=0#ecade9 /viewport=zeros/slot=1#135fd0 /viewport=zeros/slot=15#4a9029
metal/empty-viewport/keeps-its-scissor #0818ac
metal/flipped-viewport/negative-height #499056
metal/fractional-viewport/within-a-rounding /fraction=0.25#fe7014 /fraction=0.5#a56de2 /fraction=0.75#013550
metal/too-many-viewports/call-is-refused #818f0a
metal/viewport-validation/limit /bound=min-depth-low#f12cb0 /bound=max-depth-high#b3e21b /bound=both-depths-low#2ecc01 /bound=both-depths-high#e54dac
metal/scissor-test/edge-beside-the-viewport-edge /edge=left/inset=-1#40e99d /edge=left/inset=1#b1c947 /edge=left/inset=7#5a4e70 /edge=top/inset=-1#cca6d4 /edge=top/inset=1#ebd53c /edge=top/inset=7#3c90a8 /edge=right/inset=-1#6d19e4 /edge=right/inset=1#5dcdbc /edge=right/inset=7#cfd91a /edge=bottom/inset=-1#24195c /edge=bottom/inset=1#a8d887 /edge=bottom/inset=7#707342
metal/scissor-test/edge-beside-the-target-edge /edge=left#244abe /edge=top#5c5ca6 /edge=right#657820 /edge=bottom#24478a
metal/scissor-test/thin /rect=top-left-pixel#334ad2 /rect=top-right-pixel#3667dc /rect=bottom-left-pixel#4fe719 /rect=bottom-right-pixel#8cd99e /rect=inner-pixel#e77204 /rect=row#63bff4 /rect=column#5ffc95 /rect=from-the-origin#1fda7f
metal/scissor-test/moves-nothing #a6b7a6
metal/scissor-test/apart-from-the-viewport /side=left#cdba5a /side=top#49a124 /side=right#2ee83f /side=bottom#f936ae
metal/scissor-test/back-to-the-whole-target #410fd2
metal/scissor-test/large-coordinates /axis=x#1cc7a2 /axis=y#f0687b
metal/scissor-test/discards-depth-too #356e35
metal/scissor-enable/there-is-no-switch /set=before#f8a17f /set=after#ea44cf
metal/empty-scissor/alone /rect=no-width#f20c72 /rect=no-height#0fdba4 /rect=zeros#d7e7f5 /rect=far-corner#3b781e
metal/empty-scissor/among-live-slots /rect=no-width/slot=0#db6c53 /rect=no-width/slot=1#617d74 /rect=no-width/slot=15#d6f9f7 /rect=no-height/slot=0#59d074 /rect=no-height/slot=1#e1cebb /rect=no-height/slot=15#3d0621 /rect=zeros/slot=0#cd2cc5 /rect=zeros/slot=1#646813 /rect=zeros/slot=15#5aa975
metal/inverted-scissor/is-refused /axis=x#b54ada /axis=y#a6085c
metal/scissor-validation/limit /bound=right#fb513f /bound=bottom#ff6578 /bound=right-by-offset#478e4b /bound=bottom-by-offset#f4cd55 /bound=twelve-wider#63972e /bound=left#43d935 /bound=top#613927 /bound=wholly-outside#1285a7 /bound=width-wraps-16-bits#b0f9f6 /bound=width-wraps-32-bits#a1f384 /bound=height-wraps-32-bits#cdba6b /bound=size-wraps-32-bits#972912
metal/scissor-validation/limit-in-an-array /bound=right/slot=0#2ed1a7 /bound=right/slot=1#e61740 /bound=right/slot=15#327da2 /bound=bottom/slot=0#2c5041 /bound=bottom/slot=1#36e938 /bound=bottom/slot=15#045f45 /bound=left/slot=0#368374 /bound=left/slot=1#824832 /bound=left/slot=15#0b4cdd /bound=top/slot=0#11a33d /bound=top/slot=1#57f593 /bound=top/slot=15#56bf9b
metal/scissor-validation/in-a-slot-that-is-not-drawn-to #747d9b
metal/scissor-validation/after-a-draw #3aa555
metal/scissor-validation/against-the-target-not-the-viewport /axis=x#9a1a34 /axis=y#9e2809
metal/scissor-validation/in-one-pass-of-two /pass=1#f2c45a /pass=2#417f3c
metal/depth-range/maps-z /range=full#6aed84 /range=middle#5bd43d /range=near-half#e837ab /range=far-half#e29544 /range=narrow#89c19e /range=equal-ends#c48865 /range=both-zero#135aa5 /range=both-one#553a9a
metal/depth-range/draws-without-a-depth-buffer /range=middle#c37512 /range=equal-ends#4a8d88 /range=both-zero#24f240 /range=both-one#d20ec4
metal/depth-range/own-range-in-each-slot /draws=one/tiled=scissor#24a21e /draws=one/tiled=both#e7eca3 /draws=many/tiled=scissor#eca267 /draws=many/tiled=both#f4594d
metal/depth-range/sloped /axis=x#1729c4 /axis=y#069aac
metal/depth-range/divides-by-w #94dea1
metal/depth-clip/flat /range=full#4083fa /range=middle#6a1831
metal/depth-clip/across-both-planes /scissor=on#a0f607
metal/depth-clip/against-w-not-1 #71a7f5
metal/depth-clip/on-in-a-new-pipeline /scissor-enable=true#6028d4 /scissor-enable=false#2e14a5
metal/depth-clip/in-a-later-slot #bdcc3f
metal/depth-clip/on-off-on #c50e07
metal/depth-clip/off-keeps-the-other-planes #f37ebf
metal/depth-clip/keeps-the-slope #3f1d86
metal/depth-clip/off-through-the-eye-plane #c0f5f9
metal/depth-clamp/flat /range=full#0aafd0 /range=middle#79ee7b /range=equal-ends#d067cf
metal/depth-clamp/each-pixel-not-each-vertex #2fd829
metal/depth-clamp/own-range-in-each-slot /end=near#dfabe7 /end=far#280c46
metal/depth-clamp/follows-a-new-range #f7c87f
metal/reversed-depth/is-accepted /call=singular#df87ac /call=array#af7b40
metal/reversed-depth/maps-z /range=full#9f8782 /range=middle#be77ba
metal/reversed-depth/clamps /range=full#c6b2d5 /range=middle#f12dd7
metal/reversed-depth/beside-a-forward-range /slot=0#a8b9be /slot=1#8149fe
metal/call-order/any-order /order=vsr#fcbc55 /order=vrs#abf651 /order=svr#2b974d /order=srv#a37133 /order=rvs#33eae1 /order=rsv#a36586
metal/call-order/last-call-wins /kind=viewport/last=new#90dce2 /kind=viewport/last=as-drawn-before#06eeef /kind=scissor/last=new#6592fb /kind=scissor/last=as-drawn-before#1e99e4
metal/call-order/one-kind-leaves-the-other /kind=viewport/slot=0#dbef98 /kind=viewport/slot=15#17a1c7 /kind=scissor/slot=0#a2d96d /kind=scissor/slot=15#79aa7f
metal/call-order/rectangle-equal-to-the-viewport #bb5229
metal/state-changes/one-viewport-value /field=x/slot=0#9fbc11 /field=x/slot=15#8b0032 /field=y/slot=0#1fbd54 /field=y/slot=15#d074de /field=width/slot=0#6312b7 /field=width/slot=15#c54e67 /field=height/slot=0#1497c5 /field=height/slot=15#09305f
metal/state-changes/one-scissor-edge /edge=left/by=-1/slot=0#8b266c /edge=left/by=-1/slot=15#b1761d /edge=left/by=1/slot=0#06fb67 /edge=left/by=1/slot=15#617ad9 /edge=top/by=-1/slot=0#e86613 /edge=top/by=-1/slot=15#11f81c /edge=top/by=1/slot=0#8b24db /edge=top/by=1/slot=15#71c699 /edge=right/by=-1/slot=0#c7b3c8 /edge=right/by=-1/slot=15#6128ac /edge=right/by=1/slot=0#8c8f23 /edge=right/by=1/slot=15#f9a95e /edge=bottom/by=-1/slot=0#7d5668 /edge=bottom/by=-1/slot=15#7ce580 /edge=bottom/by=1/slot=0#03ea69 /edge=bottom/by=1/slot=15#bdc5dd
metal/state-changes/same-size-elsewhere /kind=viewport/move=shifted#241e46 /kind=viewport/move=axes-swapped#f2b59d /kind=scissor/move=shifted#833543 /kind=scissor/move=axes-swapped#fc68bc
metal/state-changes/one-depth-value /end=min/slot=0#37e785 /end=min/slot=15#e7f7b4 /end=max/slot=0#4fdb57 /end=max/slot=15#4c5376
metal/state-changes/two-slots-swap /kind=viewport#84e0a2 /kind=scissor#f04ef3
metal/state-changes/slot-that-the-next-draw-skips /kind=viewport/next=written#147553 /kind=scissor/next=written#92d904
metal/state-changes/same-values-again /kind=viewport/times=1/draw=between#beb056 /kind=viewport/times=1/draw=after#3bc6b2 /kind=viewport/times=2/draw=between#b143d8 /kind=viewport/times=2/draw=after#bf54ed /kind=scissor/times=1/draw=between#ad16ba /kind=scissor/times=1/draw=after#624631 /kind=scissor/times=2/draw=between#e5873a /kind=scissor/times=2/draw=after#172293 /kind=both/times=1/draw=between#757d4b /kind=both/times=1/draw=after#afba7c /kind=both/times=2/draw=between#32a33c /kind=both/times=2/draw=after#b2088a
metal/state-changes/there-and-back /kind=viewport#896b3e /kind=scissor#ec6217
metal/state-changes/back-to-the-whole-target /kind=viewport#b550ec /kind=scissor#aa9460
metal/state-changes/after-the-last-draw /kind=viewport#d25076 /kind=scissor#de8f32 /kind=both#34dda5
metal/state-changes/between-identical-draws /kind=viewport#411759 /kind=scissor#6034f8
metal/state-changes/many-changes-between-draws /kind=viewport#937fd2 /kind=scissor#b197a9
metal/state-changes/a-thousand-changes-and-draws #4ef952
metal/state-persists/across /event=same-pipeline/state=used#c6555e /event=same-pipeline/state=pending#2fc42f /event=other-pipeline-and-back/state=used#ecbd8b /event=other-pipeline-and-back/state=pending#649fca /event=depth-clip-off/state=used#046141 /event=depth-clip-off/state=pending#403c74 /event=clipped-draw/state=used#beee93 /event=clipped-draw/state=pending#69e6e7
metal/state-persists/singular-calls-across-a-pipeline #80e5f3
metal/state-persists/across-many-draws #ad9c0a
metal/state-persists/with-and-without-an-index #98f525
metal/state-persists/depth-range-across-a-pipeline #2a8ae2
metal/restart-resets/to-the-whole-target /kind=viewport/state=used#1df321 /kind=viewport/state=pending#5ed76c /kind=scissor/state=used#8d86e7 /kind=scissor/state=pending#f222a5 /kind=both/state=used#9f2eeb /kind=both/state=pending#b76a65
metal/restart-resets/counts-to-their-defaults /kind=viewport#00566d /kind=scissor#1b74a0
metal/restart-resets/same-values-after-it /slot=0/restarts=1#49e508 /slot=0/restarts=2#4d2207 /slot=15/restarts=1#71d4fb /slot=15/restarts=2#3ac091
metal/restart-resets/each-time #da9219
metal/restart-resets/before-any-draw #221483
metal/restart-resets/depth-clip-to-on #144c69
metal/restart-resets/depth-clip-off-again #9eb029
metal/restart-resets/depth-range-to-default #362d03
metal/target-change/defaults-of-the-new-target /to=smaller/by=change#05679b /to=smaller/by=restart#e988b6 /to=larger/by=change#ef75c6 /to=larger/by=restart#b1c394
metal/target-change/same-values-on-the-new-target #4f056c
metal/target-change/limits-of-the-new-target /to=smaller#cd72a0 /to=larger#5ccf73
metal/target-change/back-to-the-first-target /by=another#0d17db /by=itself#df5644
metal/target-change/same-rectangle-on-a-smaller-target #857280
metal/combined-rules/random-walk /seed=1#01adcb /seed=2#0a834e /seed=3#93e6cd /seed=4#9cc9ed /seed=5#94dc7c /seed=6#4e82d0 /seed=7#c43bda /seed=8#ff7822 /seed=9#1a6a18 /seed=10#31e07c /seed=11#30f0b6 /seed=12#b2a14b /seed=13#ce0131 /seed=14#5485e3 /seed=15#5b9bf5 /seed=16#b8d935 /seed=17#4daad9 /seed=18#85273e /seed=19#0bb2e7 /seed=20#98c07c /seed=21#5b21ae /seed=22#890e2b /seed=23#096f9b /seed=24#86740b
metal/combined-rules/random-walk-with-depth /seed=1#e8eaef /seed=2#da1f78 /seed=3#7465e1 /seed=4#16df4b /seed=5#4ef0af /seed=6#fa82f1 /seed=7#ea5826 /seed=8#ef5685
metal/combined-rules/sampler /setting=no-index#219e34 /setting=no-index-clamped#9c43ba /setting=no-index-unscissored#2453ac /setting=only-slot#731942 /setting=second-slot-unscissored#0c5ed1 /setting=middle-slot#9e2335 /setting=last-slot#9963d9 /setting=last-slot-clamped#915f78
metal/strips/cut-like-a-list #8a4488
metal/strips/selects-a-slot /slot=1#96f042 /slot=15#e93f04
metal/strips/right-way-up #e76d08
metal/points-lines/points-at-the-edges /of=viewport#1af08d /of=scissor#8baffa
metal/points-lines/line-across-the-scissor /axis=x#74c2b1 /axis=y#950e40
metal/points-lines/line-across-the-viewport /axis=x/scissor=on#100c70 /axis=y/scissor=on#d7e9f0
metal/points-lines/lines-along-the-edges /axis=x#ce7964 /axis=y#ae6713
metal/points-lines/select-a-slot #732d40
metal/points-lines/each-point-has-its-own-index #9a2e33
metal/points-lines/clipped-by-depth /z=-0.5#7dd46c /z=1.5#41e44b
metal/multisample/edges-in-pixels /of=viewport#0af367 /of=scissor#00c006
metal/multisample/one-pixel-scissor #9dcee0
metal/multisample/every-slot #3959fb
metal/multisample/across-a-restart #275eec
metal/multisample/resolve-ignores-the-scissor #e0f08b
webgpu/single-slot/call-replaces-its-own /kind=viewport#4c8930 /kind=scissor#cda735 /kind=both#ce2012
webgpu/single-slot/call-keeps-the-other /kind=viewport#6e85c4 /kind=scissor#ea231d
webgpu/default-state/covers-the-target /target=wide#c3dfc7 /target=tall#13f315
webgpu/default-state/only-one-is-set /kind=viewport#644da2 /kind=scissor#31e005
webgpu/default-state/depth-range #38261b
webgpu/default-state/after-another-scene /scene=1#c395d5 /scene=2#94210f
webgpu/viewport-transform/letter /viewport=whole/scissor=on#af087d /viewport=top-left/scissor=on#427472 /viewport=bottom-right/scissor=on#a50332 /viewport=odd-origin/scissor=on#adf4e1 /viewport=tall/scissor=on#4469f5 /viewport=full-width/scissor=on#c6961c /viewport=full-height/scissor=on#86ee3a
webgpu/viewport-transform/odd-size #dfc3a9
webgpu/viewport-transform/tiny /size=1x1#2c386a /size=1x7#c0fdef /size=5x1#a045e9 /size=3x5#ef63b6
webgpu/viewport-transform/divides-by-w /w=half#b15d69 /w=four#8a5772 /w=mixed#da698f /w=extreme#50a87e
webgpu/viewport-transform/target-size /target=61x37#0b1657 /target=19x53#e86e09 /target=257x18#1c2923
webgpu/viewport-transform/large-coordinates /axis=x#6d61ca /axis=y#61c9a7
webgpu/viewport-transform/slanted-edges /winding=cw#7e8881 /winding=ccw#a22f96
webgpu/viewport-transform/whole-of-an-odd-target #fdea7c
webgpu/viewport-clip/across-an-edge /edge=left/scissor=on#b73760 /edge=top/scissor=on#ce0136 /edge=right/scissor=on#e8653b /edge=bottom/scissor=on#c2874e
webgpu/viewport-clip/beyond-an-edge /edge=left#f5251c /edge=top#a700a7 /edge=right#1fd303 /edge=bottom#7b264f
webgpu/viewport-clip/far-vertices /times=64#3842fa /times=4096#9f9268
webgpu/viewport-clip/behind-the-eye #d7a1b4
webgpu/viewport-clip/through-the-eye-plane #9eb806
webgpu/viewport-clip/slanted-across-a-corner #aabeb8
webgpu/viewport-off-target/partly /edge=left/scissor=on#3ce109 /edge=top/scissor=on#c60b87 /edge=right/scissor=on#1a5cda /edge=bottom/scissor=on#4d61a8 /edge=all/scissor=on#7bb256
webgpu/viewport-off-target/wholly /edge=left#8f519a /edge=top#49d7b0 /edge=right#68e7f3 /edge=bottom#d1f63b /edge=far#a3e6eb
webgpu/viewport-off-target/much-larger-than-the-target /axis=x/size=8192#8aee87 /axis=y/size=8192#67ef90
webgpu/viewport-off-target/as-large-as-the-target /axis=x/by=-6#b6a266 /axis=x/by=6#375f79 /axis=y/by=-6#5f9e2d /axis=y/by=6#92d40f
webgpu/empty-viewport/alone /viewport=no-width/scissor=on#2c17b4 /viewport=no-height/scissor=on#465252 /viewport=no-size/scissor=on#82f89b /viewport=zeros/scissor=on#e87dff
webgpu/empty-viewport/keeps-its-scissor #a405dc
webgpu/fractional-viewport/within-a-rounding /fraction=0.25#24fdd1 /fraction=0.5#0ea95e /fraction=0.75#41b36f
webgpu/viewport-validation/limit /bound=left#dd2474 /bound=top#97ad13 /bound=right#5f977c /bound=bottom#59f93d /bound=x-high#7c6ef5 /bound=y-high#9728a1 /bound=right-wraps-int32#487848 /bound=min-depth-low#57aec0 /bound=max-depth-high#746b50 /bound=both-depths-low#f366f6 /bound=both-depths-high#e40f82 /bound=depths-barely-reversed#e26263 /bound=depths-reversed#c9ec11 /bound=depths-of-an-empty-viewport#a7265a /bound=left-fraction#ad0873 /bound=top-fraction#0ccca5 /bound=right-fraction#8b4d7d /bound=bottom-fraction#bbdf7d /bound=width#fe9de7 /bound=height#e2191c /bound=both-sizes#558a25 /bound=width-fraction#d68000 /bound=height-fraction#79ad46 /bound=origin-wraps-32-bits#8644ce /bound=size-wraps-32-bits#457abb /bound=max-width#35d0b4 /bound=max-height#7d655f
webgpu/viewport-validation/at-the-call /then=end#508af6 /then=valid-call#381c45 /then=restart#f1b05c
webgpu/viewport-validation/in-a-later-pass #b216af
webgpu/scissor-test/edge-beside-the-viewport-edge /edge=left/inset=-1#b4f3ac /edge=left/inset=1#c06dd8 /edge=left/inset=7#982d1b /edge=top/inset=-1#e3cf0b /edge=top/inset=1#e79962 /edge=top/inset=7#c61f38 /edge=right/inset=-1#77c19c /edge=right/inset=1#d5386e /edge=right/inset=7#b5afb4 /edge=bottom/inset=-1#b1ba24 /edge=bottom/inset=1#366048 /edge=bottom/inset=7#9dc6b9
webgpu/scissor-test/edge-beside-the-target-edge /edge=left#50be98 /edge=top#e1eae5 /edge=right#09c781 /edge=bottom#18ab93
webgpu/scissor-test/thin /rect=top-left-pixel#20b707 /rect=top-right-pixel#5b8ece /rect=bottom-left-pixel#7efaa0 /rect=bottom-right-pixel#a73d58 /rect=inner-pixel#7ef563 /rect=row#73beb7 /rect=column#012855 /rect=from-the-origin#b23809
webgpu/scissor-test/moves-nothing #f54560
webgpu/scissor-test/apart-from-the-viewport /side=left#15cc2d /side=top#baeca6 /side=right#8190a4 /side=bottom#89d779
webgpu/scissor-test/back-to-the-whole-target #e49907
webgpu/scissor-test/large-coordinates /axis=x#7719ee /axis=y#9dfd78
webgpu/scissor-test/discards-depth-too #5a07ec
webgpu/scissor-enable/there-is-no-switch /set=before#d54424 /set=after#ec5ed8
webgpu/empty-scissor/alone /rect=no-width#c573b4 /rect=no-height#8727d7 /rect=zeros#4f7d67 /rect=far-corner#69a3aa
webgpu/scissor-validation/limit /bound=right#efef74 /bound=bottom#1df712 /bound=right-by-offset#ef8eb7 /bound=bottom-by-offset#b62e6b /bound=twelve-wider#12bf24 /bound=left#92a05a /bound=top#fef1c2 /bound=wholly-outside#870a0c /bound=width-wraps-16-bits#5c8a1f /bound=width-wraps-32-bits#05879b /bound=height-wraps-32-bits#644a9e /bound=size-wraps-32-bits#9c312f
webgpu/scissor-validation/after-a-draw #740a62
webgpu/scissor-validation/against-the-target-not-the-viewport /axis=x#3c7c3c /axis=y#08b632
webgpu/scissor-validation/in-one-pass-of-two /pass=1#a86a14 /pass=2#8f764a
webgpu/scissor-validation/degenerate /bound=empty-past-right#6669a7 /bound=empty-past-bottom#de2e7f /bound=negative-width#3ede60 /bound=negative-height#138bb8
webgpu/scissor-validation/at-the-call /then=end#48720a /then=valid-call#f4bf24
webgpu/depth-range/maps-z /range=full#0b9ff4 /range=middle#0e2a0e /range=near-half#d747fc /range=far-half#49b55b /range=narrow#1721c3 /range=equal-ends#5953fb /range=both-zero#e4a023 /range=both-one#6ef78d
webgpu/depth-range/draws-without-a-depth-buffer /range=middle#d9e90b /range=equal-ends#3e7307 /range=both-zero#4a39db /range=both-one#63126f
webgpu/depth-range/sloped /axis=x#d9e642 /axis=y#1c1249
webgpu/depth-range/divides-by-w #41d412
webgpu/depth-clip/flat /range=full#33b059 /range=middle#49e0e7
webgpu/depth-clip/across-both-planes /scissor=on#927cf8
webgpu/depth-clip/against-w-not-1 #a4f51c
webgpu/depth-clip/on-in-a-new-pipeline /scissor-enable=true#2f18e1 /scissor-enable=false#be2f6f
webgpu/depth-clip/on-off-on #8ab6f9
webgpu/depth-clip/off-keeps-the-other-planes #35ce08
webgpu/depth-clip/keeps-the-slope #3727ae
webgpu/depth-clip/off-through-the-eye-plane #36a6bb
webgpu/depth-clamp/flat /range=full#210e24 /range=middle#e35d23 /range=equal-ends#54413c
webgpu/depth-clamp/each-pixel-not-each-vertex #f1a424
webgpu/depth-clamp/follows-a-new-range #e26a55
webgpu/call-order/any-order /order=vsr#58ab79 /order=vrs#6e8fe6 /order=svr#f20db2 /order=srv#ae817a /order=rvs#3c74dd /order=rsv#97edab
webgpu/call-order/last-call-wins /kind=viewport/last=new#2926cb /kind=viewport/last=as-drawn-before#2b22f8 /kind=scissor/last=new#e1efbf /kind=scissor/last=as-drawn-before#95b283
webgpu/call-order/one-kind-leaves-the-other /kind=viewport/slot=0#6e85c4 /kind=scissor/slot=0#ea231d
webgpu/call-order/rectangle-equal-to-the-viewport #c60321
webgpu/state-changes/one-viewport-value /field=x/slot=0#09b9df /field=y/slot=0#9793c7 /field=width/slot=0#06bb88 /field=height/slot=0#c39025
webgpu/state-changes/one-scissor-edge /edge=left/by=-1/slot=0#e37564 /edge=left/by=1/slot=0#b6f880 /edge=top/by=-1/slot=0#909942 /edge=top/by=1/slot=0#f6522f /edge=right/by=-1/slot=0#793521 /edge=right/by=1/slot=0#8a6e88 /edge=bottom/by=-1/slot=0#9f0256 /edge=bottom/by=1/slot=0#eec2a7
webgpu/state-changes/same-size-elsewhere /kind=viewport/move=shifted#a9e52d /kind=viewport/move=axes-swapped#5ef528 /kind=scissor/move=shifted#f29bfb /kind=scissor/move=axes-swapped#a3847f
webgpu/state-changes/one-depth-value /end=min/slot=0#3debf1 /end=max/slot=0#01ddf3
webgpu/state-changes/same-values-again /kind=viewport/times=1/draw=between#617b45 /kind=viewport/times=1/draw=after#cd4e07 /kind=viewport/times=2/draw=between#27ef11 /kind=viewport/times=2/draw=after#0ee763 /kind=scissor/times=1/draw=between#bf07d8 /kind=scissor/times=1/draw=after#667f28 /kind=scissor/times=2/draw=between#6d9936 /kind=scissor/times=2/draw=after#ac89ab /kind=both/times=1/draw=between#1f029c /kind=both/times=1/draw=after#db0e15 /kind=both/times=2/draw=between#fd2c69 /kind=both/times=2/draw=after#6cd74d
webgpu/state-changes/there-and-back /kind=viewport#67c84f /kind=scissor#cb9a06
webgpu/state-changes/back-to-the-whole-target /kind=viewport#7b9c47 /kind=scissor#e49907
webgpu/state-changes/after-the-last-draw /kind=viewport#bce557 /kind=scissor#aa162f /kind=both#92f5c3
webgpu/state-changes/between-identical-draws /kind=viewport#6c3a3e /kind=scissor#6e34d9
webgpu/state-changes/before-a-draw-of-no-vertices #08cb60
webgpu/state-changes/before-a-draw-that-is-cut-away /kind=viewport#620c11 /kind=scissor#4ea4cd
webgpu/state-changes/many-changes-between-draws /kind=viewport#7a2470 /kind=scissor#7d106c
webgpu/state-changes/a-thousand-changes-and-draws #1acf89
webgpu/state-persists/across /event=same-pipeline/state=used#6b47e7 /event=same-pipeline/state=pending#7d85c3 /event=other-pipeline-and-back/state=used#dfe56d /event=other-pipeline-and-back/state=pending#42513c /event=depth-clip-off/state=used#48d65a /event=depth-clip-off/state=pending#598e46 /event=clipped-draw/state=used#6718e2 /event=clipped-draw/state=pending#0e6c54
webgpu/state-persists/singular-calls-across-a-pipeline #f6784e
webgpu/state-persists/across-many-draws #b118d8
webgpu/state-persists/depth-range-across-a-pipeline #753797
webgpu/restart-resets/to-the-whole-target /kind=viewport/state=used#cee85d /kind=viewport/state=pending#7b448c /kind=scissor/state=used#bb6c3f /kind=scissor/state=pending#7d1575 /kind=both/state=used#6a55c4 /kind=both/state=pending#8a814f
webgpu/restart-resets/same-values-after-it /slot=0/restarts=1#029786 /slot=0/restarts=2#9204ae
webgpu/restart-resets/each-time #5765ea
webgpu/restart-resets/before-any-draw #5f5779
webgpu/restart-resets/depth-clip-to-on #ef2548
webgpu/restart-resets/depth-clip-off-again #181b30
webgpu/restart-resets/depth-range-to-default #f04dcb
webgpu/target-change/defaults-of-the-new-target /to=smaller/by=change#654d6f /to=smaller/by=restart#b6b3e2 /to=larger/by=change#b9c4df /to=larger/by=restart#dc2a4b
webgpu/target-change/same-values-on-the-new-target #66d92d
webgpu/target-change/limits-of-the-new-target /to=smaller#5b62c7 /to=larger#c8ad9c
webgpu/target-change/back-to-the-first-target /by=another#bbd906 /by=itself#bd399a
webgpu/target-change/same-rectangle-on-a-smaller-target #69d5ee
webgpu/combined-rules/random-walk /seed=1#c3fb35 /seed=2#857747 /seed=3#0aec0b /seed=4#477fcd /seed=5#760e10 /seed=6#165efb /seed=7#99974f /seed=8#d653a7 /seed=9#a737f0 /seed=10#699e11 /seed=11#e9857b /seed=12#a39988 /seed=13#8848c8 /seed=14#a022ee /seed=15#39ca58 /seed=16#2bd10f /seed=17#d8d503 /seed=18#30dac9 /seed=19#a249f9 /seed=20#f7dd59 /seed=21#ba9513 /seed=22#91b5f1 /seed=23#72e4cd /seed=24#83cde7
webgpu/combined-rules/random-walk-with-depth /seed=1#642474 /seed=2#93a428 /seed=3#c0b260 /seed=4#2397aa /seed=5#72a8f4 /seed=6#a7d806 /seed=7#72cdb3 /seed=8#11c772
webgpu/combined-rules/sampler /setting=no-index#bb3c18 /setting=no-index-clamped#68b962 /setting=no-index-unscissored#929f3f /setting=only-slot#3d23fb /setting=second-slot-unscissored#2da97b /setting=middle-slot#a7b3ff /setting=last-slot#b763e4 /setting=last-slot-clamped#fafc39
webgpu/strips/cut-like-a-list #850346
webgpu/strips/right-way-up #b8f20d
webgpu/points-lines/points-at-the-edges /of=viewport#1f5c5e /of=scissor#afc65c
webgpu/points-lines/line-across-the-scissor /axis=x#9d774d /axis=y#5d4dbf
webgpu/points-lines/line-across-the-viewport /axis=x/scissor=on#c710ed /axis=y/scissor=on#e643fd
webgpu/points-lines/lines-along-the-edges /axis=x#a0f6e5 /axis=y#149a2c
webgpu/points-lines/clipped-by-depth /z=-0.5#43f6bf /z=1.5#ce2a3b
webgpu/multisample/edges-in-pixels /of=viewport#de66b3 /of=scissor#212781
webgpu/multisample/one-pixel-scissor #af8af1
webgpu/multisample/across-a-restart #4b501c
webgpu/multisample/resolve-ignores-the-scissor #ff4d25
webgpu/bundle-inheritance/draws-with-the-state-outside /state=used#deb3b4 /state=pending#c8b8c9
webgpu/bundle-inheritance/leaves-it-in-place #bac183
webgpu/bundle-inheritance/follows-a-change /kind=viewport#e1a69b /kind=scissor#111ec1
webgpu/bundle-inheritance/inherits-the-defaults #736624
webgpu/bundle-inheritance/inherits-the-depth-range #a05f33
`,
};
