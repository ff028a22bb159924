using System.Collections.Frozen;

namespace Qmp.Imports.Reading;

/// <summary>The headings that labs use, as <see cref="Typed.Key"/> spells them, and without words such as "no." or "name".</summary>
internal static class HeadingWords
{
    public static FrozenDictionary<string, Field> Exact { get; } =
        Enum.GetValues<Field>().Where(each => each is not (Field.Ignore or Field.Conditions)).ToFrozenDictionary(each => Typed.Key(each.Heading()));

    public static FrozenDictionary<string, Field> Usual { get; } = Typed.Table(
        (Field.Technology, "tech process processtechnology technologyprocess processtech fabprocess waferprocess processnode technode technologynode processfamily technologyfamily "
            + "technologie prozess tecnologia プロセス 工艺 製程 공정"),
        (Field.Lot, "waferlot fablot batch lotcode testlot rellot samplelot los charge lote ロット ロット番号 批号 批次 批號 로트"),
        (Field.Stress, "test stresstest reliabilitytest reltest testitem stressitem testdescription prufung essai 試験 試験項目 试验 测试项目 시험"),
        (Field.Started, "start startdate datestarted starteddate startedon starttime teststart teststartdate stressstart stressstartdate datein indate loaddate dateloaded startmonth "
            + "begin begindate startdatum beginn debut datededebut 開始日 开始日期 시작일"),
        (Field.Units, "ss samplesize sample samples qty quantity sampleqty qtytested unitstested tested devicestested totalunits unitsontest startqty startingunits qtyin inqty testqty "
            + "devices duts parts pcs stichprobe stichprobengrosse stuckzahl anzahl menge quantite 試料数 样本数 样品数 数量 數量 수량"),
        (Field.TemperatureC, "temperature temp ta tamb ambient ambienttemp ambienttemperature stresstemp stresstemperature testtemp testtemperature oventemp oventemperature "
            + "chambertemp chambertemperature tstress temperatur temperatura 温度 溫度 온도"),
        (Field.JunctionC, "tj junction junctiontemp junctiontemperature"),
        (Field.Conditions, "conditions condition cond testconditions testcondition stressconditions stresscondition tempvoltage tempbias temprh temphumidity bedingungen 条件 試験条件 조건"),
        (Field.LowC, "low lowtemp lowtemperature tmin tlow mintemp tempmin templow"),
        (Field.HighC, "high hightemp hightemperature tmax thigh maxtemp tempmax temphigh"),
        (Field.RiseC, "rise selfheating selfheat temprise temperaturerise trise tjrise junctionrise"),
        (Field.Voltage, "volts volt vcc vdd vstress stressvoltage testvoltage biasvoltage supplyvoltage spannung tension 電圧 电压"),
        (Field.HumidityPercent, "humidity rh relativehumidity relhumidity feuchte 湿度"),
        (Field.PressurePsig, "pressure psig psi"),
        (Field.Fab, "waferfab fabsite fablocation foundry"),
        (Field.Product, "device part partnumber pn"),
        (Field.Package, "pkg gehause"),
        (Field.DateCode, "dc"),
        (Field.Status, "lotstatus teststatus"),
        (Field.Readpoint, "readpoints readpt readout readouts rp hours hrs hr hour testhours stresshours readhours cumulativehours cumhours elapsedhours hoursontest timepoint testpoint "
            + "hourscycles hrscyc hrscycles hoursorcycles cycleshours stunden heures horas 時間 时间 시간"),
        (Field.Cycles, "cyc cycle zyklen"),
        (Field.Failed, "fail fails failures failure rej rejs reject rejects rejected qtyfailed qtyfail failqty failedqty failureqty qtyrej rejqty rejectqty qtyrejected unitsfailed failedunits "
            + "devicesfailed newfailures newfails ng ausfalle ausfall fehler defaillances fallos 故障数 不良数 失效数 불량수"),
        (Field.Removed, "unitsremoved removedunits qtyremoved removedqty removals withdrawn pulled censored suspended entnommen"),
        (Field.Mechanism, "mechanisms failuremechanism failuremechanisms failmechanism failmech mech mechanismus ausfallmechanismus"),
        (Field.ObservedOn, "observed readdate dateread readoutdate readpointdate"),
        (Field.Note, "notes comment comments remark remarks bemerkung kommentar 備考 备注"),
        (Field.Serials, "serial sn"),
        (Field.Reason, "discountreason"));

    /// <summary>Headings that count only when no column has a surer one.</summary>
    public static FrozenDictionary<string, Field> Loose { get; } = Typed.Table(
        (Field.Technology, "node family"),
        (Field.Lot, "assemblylot assylot"),
        (Field.Started, "date testdate month datum fecha period 日付 日期 날짜"),
        (Field.Units, "n size unit count"),
        (Field.TemperatureC, "t"),
        (Field.Voltage, "v bias supply"),
        (Field.Readpoint, "h at time duration testduration stressduration testtime stresstime elapsed elapsedtime dauer zeit days weeks"),
        (Field.Failed, "result results testresult testresults defects f totalfailures totalfails totalfailed totalrejects ergebnis 結果 结果"),
        (Field.Mechanism, "failuremode failmode cause failurecause causefailure fa faresult faresults failureanalysis analysis finding findings"));

    /// <summary>The halves of headings such as "Rej/SS".</summary>
    public static FrozenSet<string> Passed { get; } = ["pass", "passed", "passes", "good", "ok", "p"];
}
