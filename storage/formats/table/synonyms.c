#include "storage/formats/table/synonyms.h"

#include <stdbool.h>
#include <string.h>

#include "engine/base/index.h"

typedef struct {
    Ideas ideas;
    const char *words; /* each after a space; one that ends in `*` stands for any ending */
} Synonyms;

/* English first, then Spanish, Portuguese, French and German. The first row with the word counts.
 * A plural in -s need not be listed. */
static const Synonyms synonyms[] = {
    {IDEA_FILLER,
     " s of the in to be by at on for with that can x or and under when if all are is"
     " immediate* direct* imm comes completion unique track required needed working work must"
     " full list condition de del la el en a al inmediat* habiles da do em imediat* du des le l"
     " au der die von im bei unmittelbar* um direkt* diret* requerid*"},
    {IDEA_TASK,
     " task activity activities act job operation item package actividad* tarea atividade"
     " tarefa activite tache vorgang vorgange aufgabe* aktivitat* tatigkeit* aktivitaet*"
     " taetigkeit* arbeitspaket* arbeitsschritt*"},
    {IDEA_ID,
     " id ids uid code key label symbol letter ref reference identifi* codigo cod clave letra"
     " lettre repere kurzel kennung kennzeichen"},
    {IDEA_ID | IDEA_COUNTER, " # no nr num number row line index pos sr sl n numero nummer lfd"},
    {IDEA_NAME,
     " name desc descr descri* title nombre denominacion concepto nome nom libelle intitule"
     " designation bezeichnung beschreibung benennung titel"},
    {IDEA_LATER,
     " succ success* succeed* sucesor* sucessor* following followed follower precede dependents"
     " leads before next blocks antes siguiente seguinte posterior* suivant* posterieur*"
     " nachfolge* folgevorg*"},
    {IDEA_EARLIER,
     " pred prec predec* preced* after follow requires needs waits depend* deps prereq* prior"
     " previous ip ipa blocked anteces* antecede* anterior* previa prelacion* requiere despues"
     " depois apres pre requisito anterieur* anteriorite prealable vorganger* vorgaenger* vorg"
     " vorherig* vorausgehend* abhangig* voraussetzung*"},
    {IDEA_TIME,
     " time dur durat* length period d t durac* tiempo plazo tempo prazo duree temps delai"
     " dauer zeit"},
    {IDEA_NORMAL,
     " norm* regular* standard original* planned baseline expected estimat* est usual base"
     " nominal current uncrashed initial* likely estimad* previst* prevu* inicial geplant* plan"
     " soll regel"},
    {IDEA_SAVING,
     " reduction reduce reducible saved saving save shortening shortened crashable decrease cut"
     " reduccion* reducir acortamiento ahorr* reducao gain gagne raccourcissement verkurzung"
     " verkuerzung verkurzbar* einsparung* zeitersparnis reduzierung kurzung"},
    {IDEA_CRASH,
     " crash* expedit* accel* rush* urgen* compress* reduced limit fast acelera* tope limite"
     " intensiv* ruptura quiebre choque reducid* comprimid* compresion critico extrem* record"
     " reduzid* reduit* comprime* beschleunig* verkurzt* verkuerzt* eil grenz"},
    {IDEA_LEAST, " min minim* shortest fastest least mindest* kurzest* kuerzest*"},
    {IDEA_MOST,
     " max maxim* available allow* possible posible disponible permitid* possivel disponivel"
     " moglich* hochst*"},
    {IDEA_COST,
     " cost price budget* expense amount c coste costo precio importe presupuesto orcamento"
     " custo preco cout prix montant kosten preis"},
    {IDEA_CURRENCY, " $ usd eur euro gbp chf inr rs brl dollar dolares pesos reais r us"},
    {IDEA_PER, " / per each por par pro je"},
    {IDEA_SLOPE, " slope gradient* marginal* pendiente inclinacao pente steigung"},
    {IDEA_SLOPE | IDEA_COST, " grenzkosten"},
    {IDEA_EXTRA, " extra additional added increment* increase delta adicional* aumento acrescimo"
                 " supplementaire zusatz* mehr"},
    {IDEA_EXTRA | IDEA_COST, " premium surcout sobrecoste sobrecosto"},
    {IDEA_TOTAL, " total* subtotal sum grand suma soma somme summe gesamt insgesamt"},
    {IDEA_STEPS, " steps breakpoints tramos paliers stufen"},
    {IDEA_MODES, " mode option alternativ* modo opcion* opcao opcoes modus modi"},
    {IDEA_START, " start starting begin* from inicio comienzo desde debut depart anfang*"},
    {IDEA_FINISH, " finish end ending fin final hasta termino fim arrivee terminal ende bis"},
    {IDEA_DATE, " date fecha data datum termin"},
    {IDEA_NODE, " node event arc arrow nodo nudo suceso evento noeud nœud sommet knoten ereignis"},
    {IDEA_NODE | IDEA_START, " i tail origen origem origine"},
    {IDEA_NODE | IDEA_FINISH, " j head destino"},
    {IDEA_TYPE, " type tipo typ art"},
    {IDEA_LINK, " link relation* logic relacion* vinculo relacao lien beziehung*"},
    {IDEA_LAG, " lag delay desfase retraso demora defasagem decalage zeitabstand versatz"},
    {IDEA_LEVEL,
     " level outline indent* depth nivel esquema estrutura topicos niveau hierarchique ebene"
     " gliederung"},
    {IDEA_WBS, " wbs edt eap psp"},
    {IDEA_VALUE, " value benefit worth valor beneficio valeur wert nutzen"},
    {IDEA_OPTIONAL, " optional opcional optionnel* facultati*"},
    {IDEA_CREW, " crew team cuadrilla equipe kolonne"},
    {IDEA_MEASURE, " unit unidad* unite unitari* unitaire einheit*"},
    {IDEA_RESULT,
     " float slack early earliest late latest es ef ls lf tf ff critical actual remaining"
     " variance complete holgura temprano tardio critica folga cedo tarde marge tot tard"
     " critique puffer* kritisch* faz fez saz sez"},
    {IDEA_GOAL, " indirect* overhead penalty bonus indiret* multa penalizacion penalite indirekt*"
                " gemeinkosten"},
    {IDEA_DEADLINE, " deadline due vencimiento echeance stichtag frist"},
    {IDEA_NOT, " not earlier than"},
    {IDEA_UNSUPPORTED,
     " constraint optimistic pessimistic restriccion optimista pesimista restricao otimista"
     " pessimista contrainte optimiste pessimiste einschrankung* optimistisch* pessimistisch*"},
    {IDEA_THOUSANDS, " k thousand miles mil milhares millier tsd tausend"},
    {IDEA_THOUSANDS | IDEA_CURRENCY, " teur keur kusd"},
    {IDEA_MILLIONS, " million mn mio millones milhoes millionen"},
    {IDEA_HUNDREDS, " hundred cientos centenas"},
    {IDEA_LAKHS, " lakh lac"},
    /* The textbooks' symbols. */
    {IDEA_NORMAL | IDEA_TIME, " nt tn nd dn"},
    {IDEA_CRASH | IDEA_TIME, " ct tc cd dc"},
    {IDEA_NORMAL | IDEA_COST, " nc cn"},
    {IDEA_CRASH | IDEA_COST, " cc"},
};

static bool lists(const char *words, const char *word, size_t length) {
    const char start[] = {' ', word[0], '\0'};
    for (const char *at = words; (at = strstr(at, start));) {
        size_t same = 0;
        for (at++; same < length && at[same] == word[same];)
            same++;
        bool whole = same == length || (same > 2 && same + 1 == length && word[same] == 's');
        if (at[same] == '*' || (whole && (at[same] == ' ' || !at[same])))
            return true;
    }
    return false;
}

static Ideas find_simple(const char *word, size_t length) {
    for (size_t k = 0; k < COUNT_OF(synonyms); k++)
        if (lists(synonyms[k].words, word, length))
            return synonyms[k].ideas;
    return 0;
}

/* The words that compounds end in. */
static const char *const endings[] = {
    "kosten", "dauer",  "zeit",   "name",  "nummer", "nr",       "ebene",        "knoten",
    "datum",  "termin", "puffer", "cost",  "time",   "duration", "id",           "bezeichnung",
    "slope",  "node",   "date",   "level", "code",   "steigung", "beschreibung", "ereignis"};

Ideas synonyms_find(const char *word, size_t length) {
    Ideas whole = find_simple(word, length);
    for (size_t k = 0; k < COUNT_OF(endings) && !(whole & IDEA_GOAL); k++) {
        size_t size = strlen(endings[k]);
        if (length < size + 3 || memcmp(word + length - size, endings[k], size) != 0)
            continue;
        Ideas head = find_simple(word, length - size);
        if (head)
            return head | find_simple(endings[k], size);
    }
    return whole;
}
