#compdef lyndon-array lyndon-factor lyndon-runs lyndon-trf lyndon-bwt lyndon-verify lyndon-gen

local -a common values factor runs own
local algorithms='auto maxlyn rduval nsvisa npnsv pnsv dbf pnsv-printed'

common=(
  {-i+,--input=}'[how input is cut into records]:kind:(auto fasta fastq lines raw ints array tsv)'
  {-o+,--output=}'[write a file, whole or not at all]:file:_files'
  {-H,--with-filename}'[put the name of its file before that of each record]'
  {-t+,--threads=}'[number of threads]:number:'
  {-S+,--buffer-size=}'[a longer record goes to a temporary file]:size:'
  {-T+,--temporary-directory=}'[where that file goes]:folder:_files -/'
  '--order=[order of the alphabet]:order:(natural reverse)'
  '(--ignore-case)--keep-case[do not fold FASTA and FASTQ to upper case]'
  '(--keep-case)--ignore-case[fold every input to upper case]'
  '(--no-progress)--progress[show progress]'
  '(--progress)--no-progress[never show progress]'
  '(- *)'{-h,--help}'[show help]'
  '(- *)--version[show the version]'
  '*:file:_files'
)
values=('--values=[what the array holds]:values:(length end nss pss inverse sa isa)')
factor=(
  '--kind=[factorization]:kind:(cfl icfl cfl-icfl)'
  '--split=[longest factor that cfl-icfl leaves whole]:length:'
  '--both-strands[also cut where the reverse complement is cut]'
)
runs=(
  '--min-period=[least period]:period:'
  '--max-period=[greatest period]:period:'
  '--min-length=[least length]:length:'
  '--min-copies=[least copies, or a list such as 1\:10,2\:6]:copies:'
  '--exclude=[symbols that match nothing]:symbols:'
  '--approximate[allow mismatches and gaps]'
  '--sensitive[approximate repeats, more diverged and of longer periods]'
  '--align=[find the repeats of these units, however far they have diverged]:units:'
  '--align-file=[the same, with the records of a FASTA file as units]:file:_files'
  '--scores=[for a match, a mismatch and a gap]:scores:'
  '--min-score=[least score]:score:'
  '--max-chance=[most repeats this strong in a million random symbols]:number:'
  '--motif=[keep repeats of these units, on either strand]:units:'
  '--outermost[drop repeats that lie inside another]'
  '--circular[take each record as a circle]'
)

case $service in
lyndon-array)
  own=(
    $values
    {-a+,--algo=}"[algorithm]:algorithm:($algorithms)"
    {-f+,--format=}'[output format]:format:(row column tsv u32 u64 bp wig diagram summary steps counts)'
  ) ;;
lyndon-factor)
  own=(
    $factor
    '--rotate[print the least rotation]'
    {-f+,--format=}'[output format]:format:(words bed lengths fasta tree record offset)'
  ) ;;
lyndon-runs)
  own=(
    $runs
    '--unmask[with soft or hard, first put the record in upper case]'
    '--raw-names[in gff3, write names as the FASTA has them]'
    {-f+,--format=}'[output format]:format:(bed bed6 tsv copies gff3 soft hard summary motifs svg)'
  ) ;;
lyndon-trf)
  common=()
  own=(
    ':file:_files' ':match:(2)' ':mismatch:(7)' ':delta:(7)' ':pm:(80)' ':pi:(10)'
    ':least score:(50)' ':longest period:(500)'
    '-d[write the .dat file]'
    '-h[expect no web pages; implies -d]'
    '-m[write the mask]'
    '-ngs[print the repeats with their flanks]'
    '-f[no effect]' '-r[no effect]' '-l+[no effect]:number:'
    '-t+[number of threads]:number:'
  ) ;;
lyndon-gen)
  common=(${(M)common:#(-o+|--output=|*-h|*--help|*--version)\[*})
  own=(
    ':family:(all lyndon necklaces de-bruijn random fibonacci thue-morse worst run-rich)'
    {-n+,--length=}'[length, or a range such as 1..8]:length:'
    {-A+,--alphabet=}'[symbols in their order]:symbols:'
    '--count=[random strings of each length]:number:'
    '--seed=[seed of the random strings]:number:'
    '--height=[copies of a in a range of worst]:number:'
  ) ;;
lyndon-bwt)
  own=(
    {-d,--inverse}'[undo the transform]'
    '--extended[one transform for all records, each as a circle]'
  ) ;;
lyndon-verify)
  own=(
    $values $factor $runs
    '--what=[kind of result]:kind:(array factors runs)'
    {-a+,--algo=}"[algorithms to run and check]:algorithms:_values -s , algorithm all $algorithms"
    {-f+,--format=}'[format of the result]:format:(row column tsv u32 u64 bp bed words lengths)'
    '--explain[show the text around a wrong result]'
    '--zero-based[positions and ranks in the result count from 0]'
    '--unordered[runs may come in any order]'
    '--word[check for Lyndon words]'
    {-q,--quiet}'[print nothing]'
  ) ;;
esac
_arguments -s $own $common
