#include "ui/widgets/theme.h"

#include <QApplication>
#include <QPalette>
#include <QSettings>
#include <QStyle>
#include <QWidget>

#include <array>

namespace primescope {
namespace {

constexpr auto darkSetting = "appearance/dark";

constexpr auto styleSheet = R"(
QPushButton, QToolButton, QComboBox {
    background: @surface; border: 1px solid @border; border-radius: 6px; padding: 6px 12px; }
QPushButton:hover, QToolButton:hover, QComboBox:hover { background: @hover; }
QPushButton:pressed, QToolButton:pressed, QToolButton:checked { background: @selected; }
QPushButton:disabled, QToolButton:disabled, QLineEdit:disabled { color: @faint; background: @window; }
QPushButton[role="primary"] { background: @accent; border-color: @accent; color: @onAccent; font-weight: 600; }
QPushButton[role="primary"]:hover { background: @accentHover; }
QPushButton[role="small"], QToolButton[role="small"] { padding: 2px 10px; }
QToolButton[role="quiet"] { background: transparent; border-color: transparent; padding: 4px 5px; color: @muted; }
QToolButton[role="quiet"]:hover { background: @hover; color: @text; }
QToolButton[role="quiet"]:checked { background: @selected; color: @text; }
QToolButton[role="quiet"]:disabled { color: @faint; }
QToolButton[role="tab"], QTabBar::tab {
    background: transparent; border: 1px solid transparent; border-radius: 6px; padding: 5px 9px; color: @muted;
}
QToolButton[role="tab"]:hover, QTabBar::tab:hover { background: @hover; color: @text; }
QToolButton[role="tab"]:checked, QTabBar::tab:selected { background: @selected; color: @text; }
QTabWidget::pane { border: none; }
QTabBar::tab:focus, QToolButton[role="tab"]:focus,
QPushButton:focus, QToolButton:focus, QToolButton[role="quiet"]:focus, QComboBox:focus, QLineEdit:focus {
    border-color: @accent; outline: none; }
QPushButton[role="primary"]:focus { border-color: @text; }
QPushButton[role="menu"], QComboBox { padding-right: 28px; }
QPushButton::menu-indicator { image: url(:/icons/chevron.svg); width: 18px; height: 18px;
    subcontrol-position: right center; right: 6px; }
QToolButton::menu-indicator { image: none; }
QComboBox::drop-down { border: none; width: 28px; }
QComboBox::down-arrow { image: url(:/icons/chevron.svg); width: 18px; height: 18px; }
QComboBox { combobox-popup: 0; }
QComboBox QAbstractItemView { background: @surface; border: 1px solid @border; outline: none; }
QLineEdit { background: @surface; border: 1px solid @border; border-radius: 6px; padding: 6px; }
QPlainTextEdit, QTextBrowser, QListView[role="list"] {
    background: @surface; border: 1px solid @border; border-radius: 6px; padding: 3px; outline: none; }
QPlainTextEdit:focus, QTextBrowser:focus, QListView[role="list"]:focus { border-color: @accent; }
QPlainTextEdit:disabled { background: @window; }
QListView[role="list"]::item { padding: 5px; border-radius: 4px; }
QListView[role="list"]::item:selected { background: @selected; color: @text; }
QAbstractScrollArea::corner { background: transparent; }
QLineEdit[invalid="true"] { border-color: @bad; }
QCheckBox::indicator { width: 14px; height: 14px; border: 1px solid @faint; border-radius: 4px; background: @surface; }
QCheckBox::indicator:checked { background: @check; border-color: @check; image: url(:/icons/tick.svg); }
QLabel[role="muted"] { color: @muted; }
QLabel[role="error"] { color: @bad; }
QLabel[role="caution"] { color: @caution; }
QFrame[role="card"] { background: @surface; border: 1px solid @border; border-radius: 8px; }
QScrollArea, QScrollArea > QWidget > QWidget { background: transparent; border: none; }
QTableView { background: @surface; border: none; outline: none;
    selection-background-color: @selected; selection-color: @text; }
QTableView::item { padding: 0 5px; border: none; }
QTableView::item:selected { background: @selected; }
QHeaderView::down-arrow, QHeaderView::up-arrow {
    width: 12px; height: 12px; subcontrol-origin: margin; subcontrol-position: top center; top: -4px; }
QHeaderView::down-arrow { image: url(:/icons/chevron-up.svg); }
QHeaderView::up-arrow { image: url(:/icons/chevron.svg); }
QHeaderView { background: @surface; }
QHeaderView::section { background: @surface; color: @muted; border: none;
    border-bottom: 1px solid @border; padding: 4px 8px; }
QListWidget#navigation { background: transparent; border: none; outline: none; }
QListWidget#navigation::item { padding: 8px; margin-bottom: 2px; border-radius: 6px; border: 1px solid transparent; }
QListWidget#navigation::item:hover { background: @hover; }
QListWidget#navigation::item:selected { background: @selected; color: @text; }
QListWidget#navigation::item:focus { border-color: @accent; }
QProgressBar { background: @border; border: none; border-radius: 3px; max-height: 6px; }
QProgressBar::chunk { background: @accent; border-radius: 3px; }
QScrollBar { background: transparent; }
QScrollBar:vertical { width: 10px; }
QScrollBar:horizontal { height: 10px; }
QScrollBar::handle { background: @faint; border-radius: 3px; margin: 2px; min-height: 24px; min-width: 24px; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
QMenuBar { background: @window; border-bottom: 1px solid @border; }
QMenu { background: @surface; border: 1px solid @border; padding: 4px; }
QMenu::item { padding: 6px 24px 6px 12px; border-radius: 4px; }
QMenu::item:selected, QMenuBar::item:selected { background: @selected; color: @text; }
QMenu::item:disabled { color: @muted; }
QToolTip { background: @surface; color: @text; border: 1px solid @border; padding: 4px; }
)";

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.surface, theme.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.tint(theme.muted, 0.7));
    }
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::AlternateBase, theme.window);
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::PlaceholderText, theme.tint(theme.muted, 0.7));
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

} // namespace

const Theme& Theme::light() {
    static const Theme theme{.window = 0xF4F6F9,
                             .surface = 0xFFFFFF,
                             .border = 0xDCE1E8,
                             .text = 0x1B2330,
                             .muted = 0x5C6878,
                             .accent = 0x2563C9,
                             .onAccent = 0xFFFFFF,
                             .good = 0x0B7A55,
                             .bad = 0xBF3F18,
                             .caution = 0x8F6200};
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{.window = 0x14181F,
                             .surface = 0x1D232C,
                             .border = 0x333C49,
                             .text = 0xE6EAF0,
                             .muted = 0x9BA7B7,
                             .accent = 0x6EA8FF,
                             .onAccent = 0x0D1522,
                             .good = 0x4CCB9B,
                             .bad = 0xFF8F6B,
                             .caution = 0xE8B94A,
                             .isDark = true};
    return theme;
}

const Theme& Theme::current() {
    return QApplication::palette().color(QPalette::Window).lightness() < 128 ? dark() : light();
}

const Theme& Theme::preferred() {
    return QSettings().value(darkSetting, current().isDark).toBool() ? dark() : light();
}

void Theme::choose() const {
    apply();
    QSettings().setValue(darkSetting, isDark);
}

QColor Theme::colourOf(Verdict verdict) const {
    switch (verdict) {
    case Verdict::Prime:
        return good;
    case Verdict::ConditionalPrime:
    case Verdict::ProbablePrime:
        return accent;
    case Verdict::Composite:
    case Verdict::NotPrime:
        return bad;
    case Verdict::Undecided:
        return caution;
    case Verdict::NotApplicable:
        break;
    }
    return muted;
}

QColor Theme::series(int family) const {
    // The two blues swap places in the dark, and the palette's black follows the text.
    const std::array<QColor, 8> colours{
        isDark ? 0x56B4E9 : 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00,
        isDark ? 0x0072B2 : 0x56B4E9, text,     0x999999};
    return colours.at(family % colours.size());
}

QColor Theme::tint(const QColor& colour, double strength) const {
    const auto mix = [=](int from, int to) { return qRound(from + (to - from) * strength); };
    return {mix(surface.red(), colour.red()), mix(surface.green(), colour.green()),
            mix(surface.blue(), colour.blue())};
}

void Theme::apply() const {
    QString sheet = styleSheet;
    const std::array<std::pair<const char*, QColor>, 14> names{
        {{"@surface", surface},
         {"@window", window},
         {"@border", border},
         {"@text", text},
         {"@muted", muted},
         {"@faint", tint(muted, 0.55)},
         {"@accentHover", tint(accent, 0.88)},
         {"@accent", accent},
         {"@onAccent", onAccent},
         {"@bad", bad},
         {"@caution", caution},
         {"@hover", tint(muted, 0.12)},
         {"@selected", tint(accent, isDark ? 0.22 : 0.14)},
         {"@check", light().accent}}};
    for (const auto& [name, colour] : names) {
        sheet.replace(name, colour.name());
    }
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
        QApplication::setFont(textFont(bodyPixels));
    }
    QApplication::setPalette(paletteOf(*this));
    qApp->setStyleSheet(sheet);
}

QFont textFont(double pixels, QFont::Weight weight) {
    QFont font(QStringList{"Inter", "DejaVu Sans"});
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(qRound(pixels));
    font.setWeight(weight);
    // Unhinted text has the same widths on a screen, in a scaled scene and in a PDF.
    font.setHintingPreference(QFont::PreferNoHinting);
    // Inter's ligatures would show 0x61 as 0×61, and leave glyphs in a PDF that cannot be searched.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QFont monospaceFont(double pixels) {
    QFont font = textFont(pixels);
    font.setFamilies({"DejaVu Sans Mono"});
    font.setStyleHint(QFont::Monospace);
    return font;
}

QFont formulaFont(double pixels) {
    QFont font = textFont(pixels);
    font.setFamilies({"STIX", "STIX Math", "DejaVu Serif"});
    font.setStyleHint(QFont::Serif);
    return font;
}

} // namespace primescope
